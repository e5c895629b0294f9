# The launcher builds this once, and keeps the classes that it loads ready for later runs.
septum: 1
parameters: {side: 2}
materials:
  soft: {dominance: 1}
  hard: {dominance: 2}
parts:
  - {name: block, material: soft, box: {min: [0, 0, 0], max: [side, side, 2 * side]}}
  - {name: beam, material: hard, box: {min: [-1, 0, 0.1], max: [3, 0.4, 0.5]}}
  - {name: lid, material: soft, box: {min: [0, 0, 4.00001], max: [side, side, 5]}}
  - {name: ball, material: hard, sphere: {center: [1, 1, 1], radius: 1.1}}
  - {name: joint, clip: block, polygon: [[-1, -1, 0.7], [3, -1, 1.1], [3, 3, 1.3], [-1, 3, 0.9]]}
  - {name: film, polygon: [[-1, -1, 0.70001], [3, -1, 1.10001], [3, 3, 1.30001], [-1, 3, 0.90001]]}
sets:
  bond: {select: faces, between: [soft, hard]}
