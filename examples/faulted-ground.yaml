# Two strata and a fault, at map coordinates, with a borehole and a crack that ends in the rock.
# The sheets cut the block, and sets give the pieces their materials.
septum: 1
units: m
parameters: {east: 512000, north: 4650000, dip: 60}
materials:
  sandstone: {young: 12e9, poisson: 0.25, color: "#e3c77f"}
  shale: {young: 6e9, poisson: 0.3, color: "#8d9aa5"}
parts:
  - name: ground
    material: sandstone
    box: {min: [east, north, -60], max: [east + 100, north + 80, 0]}
  - name: horizon
    plane: {point: [east, north, -30], normal: [0, 0, 1]}
    clip: ground
  - name: fault
    plane: {point: [east + 40, north, 0], normal: [sin(dip), 0, cos(dip)]}
    clip: ground
  - name: crack
    disc: {center: [east + 20, north + 40, -14], normal: [1, 0, 2], radius: 10}
  - name: borehole
    polyline: [[east + 80, north + 40, 0], [east + 80, north + 40, -45]]
sets:
  below:
    select: regions
    box: {min: [east, north, -60], max: [east + 100, north + 80, -30]}
    material: shale
  slip: {select: faces, of: fault}
