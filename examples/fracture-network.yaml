# Two sets of random fractures in a block, and whether water crosses it.
septum: 1
units: m
parameters: {p32: 0.25}
materials: {granite: {color: "#c9cdd3"}}
parts:
  - {name: block, material: granite, box: {min: [0, 0, 0], max: [10, 10, 10]}}
  - name: steep
    fractures: {within: block, intensity: p32, distribution: power, radius: 1.5, max_radius: 6, dip: 80, dip_direction: 20, fisher: 20}
  - name: flat
    fractures: {within: block, intensity: p32, distribution: lognormal, radius: 2.2, dip: 15, dip_direction: 90, fisher: 20, seed: 7}
sets:
  west: {select: faces, of: block, face: xmin}
  east: {select: faces, of: block, face: xmax}
analyses:
  network: {from: west, to: east}
mesh: {size: 0.8}
