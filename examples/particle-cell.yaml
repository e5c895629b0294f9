# A periodic cell of a particle composite.
septum: 1
materials:
  epoxy: {young: 3e9, poisson: 0.35, color: "#e3c98a"}
  glass: {dominance: 1, young: 70e9, poisson: 0.2, color: "#5b8fd1"}
parts:
  - {name: matrix, material: epoxy, box: {min: [0, 0, 0], max: [1, 1, 1]}}
  - name: beads
    material: glass
    spheres: {min: [0, 0, 0], max: [1, 1, 1], radius: 0.17, fraction: 0.25, gap: 0.04, periodic: true, segments: 16}
mesh: {size: 0.08, periodic: [x, y, z]}
