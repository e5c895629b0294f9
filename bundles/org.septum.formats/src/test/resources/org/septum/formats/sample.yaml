# The source of the samples of each version of the saved complex. It uses all that the format holds.
units: mm
merge: material
materials:
  steel: {dominance: 5, young: 210e3, poisson: 0.3, color: "#4a6fa5"}
  béton: {dominance: 1/3, density: 2.4e-9}
parts:
  - {name: block, material: béton, size: 0.25, box: {min: [0, 0, 0], max: [2, 2, 2]}, repeat: {count: 2, translate: [2, 0, 0]}}
  - name: bar
    material: steel
    cylinder: {from: [-1, 1, 1], to: [3, 1.1, 1], radius: 0.3, segments: 6}
  - {name: open, material: steel, interior: {box: {min: [0, 0, -1], max: [1, 1, 0]}}}
  - {name: crack, polygon: {outline: [[2.5, 0.1, 1.8], [3.9, 0.1, 1.8], [3.9, 1.9, 1.8]], holes: [[[3.5, 0.5, 1.8], [3.7, 0.5, 1.8], [3.7, 0.7, 1.8]]]}}
  - {name: wire, polyline: [[3.5, 1, -1], [3.5, 1, 3]]}
  - {name: gauge, points: [[0.5, 0.25, 0.25]]}
sets:
  bond: {select: faces, between: [{material: steel}, béton], interface: cohesive, attributes: {law: slip}}
  base: {select: faces, plane: {point: [0, 0, -1], normal: [0, 0, 1]}, within: 0.001, fix: [x, z]}
  top: {select: faces, of: block, face: zmax, pressure: 2, thickness: 0.1, size: 0.2}
  stay: {select: edges, in: [wire], not_in: [bar], area: 0.01}
  tip: {select: vertices, box: {min: [3, 0, 2.5], max: [4, 2, 4]}, force: [0, 0, -1]}
  end: {select: regions, at: [-0.5, 1, 1], material: béton}
edits:
  - split_edge: [0.5, 0, 2]
  - split_face: [[1, 0, 2], [1, 2, 2]]
  - delete_face: [0.5, 0.5, 0]
mesh: {size: 0.5, order: 2, deviation: 0.01, periodic: [x]}
