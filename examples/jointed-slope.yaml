# A rock cutting with a tunnel, in two layers and three joint sets.
septum: 1
units: m
materials:
  sandstone: {density: 2300, color: "#d9b57c"}
  shale: {density: 2500, dominance: 1, color: "#8a93a1"}
  spoil: {dominance: 2}
shapes:
  slope:
    extrude: {outline: [[0, 0, 0], [30, 0, 0], [30, 0, 4], [20, 0, 4], [12, 0, 18], [0, 0, 18]], by: [0, 20, 0]}
parts:
  - {name: rock, material: sandstone, shape: slope}
  - {name: base, material: shale, intersection: [slope, halfspace: {point: [0, 0, 5], normal: [0, 0, 1]}]}
  - {name: tunnel, material: spoil, cylinder: {from: [9, 0, 9], to: [9, 20, 9], radius: 2.7, segments: 8}}
  - name: bedding
    joints: {dip: 12, dip_direction: 100, through: [10, 10, 8.3], spacing: 3.5, within: slope}
  - name: cross
    joints: {dip: 80, dip_direction: 265, spacing: 5, within: slope, stop: bedding}
  - name: release
    joints: {dip: 85, dip_direction: 10, through: [15, 9, 9], spacing: 5, distribution: lognormal, fisher: 300, seed: 4, within: slope}
sets:
  bedding_planes: {select: faces, of: bedding, attributes: {friction: 28, cohesion: 20e3}}
analyses:
  blocks: {excavation: tunnel}
