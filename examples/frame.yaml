# One storey: four columns, four beams and a slab, drawn to overlap as they are cast.
# The joints go to the columns' stronger concrete.
septum: 1
units: m
parameters: {bay: 5, height: 3, column: 0.4, beam_depth: 0.6, slab: 0.15, side: bay + column}
materials:
  C40: {dominance: 3, young: 35e9, poisson: 0.2, density: 2400}
  C30: {dominance: 2, young: 33e9, poisson: 0.2, density: 2400}
  C25: {dominance: 1, young: 31e9, poisson: 0.2, density: 2400}
parts:
  - name: column
    material: C40
    box: {min: [0, 0, 0], max: [column, column, height]}
    repeat:
      - {count: 2, translate: [bay, 0, 0]}
      - {count: 2, translate: [0, bay, 0]}
  - name: beam
    material: C30
    box: {min: [0, 0, height - beam_depth], max: [side, column, height]}
    repeat: {count: 4, rotate: {axis: [0, 0, 1], degrees: 90, about: [side / 2, side / 2, 0]}}
  - name: slab
    material: C25
    box: {min: [0, 0, height - slab], max: [side, side, height]}
sets:
  footings: {select: faces, of: column, face: zmin, fix: [x, y, z]}
  floor: {select: faces, of: slab, face: zmax, pressure: 5e3}
mesh: {size: 0.2}
