# Two pipe flanges, a gasket and six bolts. Shanks and holes are coaxial, so they mate exactly.
septum: 1
units: mm
parameters: {bolts: 6, pitch_radius: 55, shank: 6}
materials:
  steel: {young: 210e3, poisson: 0.3}
  bolt_steel: {young: 205e3, poisson: 0.3, color: "#4a6fa5"}
  rubber: {young: 10, poisson: 0.48, color: "#555555"}
shapes:
  shanks:
    cylinder: {from: [pitch_radius, 0, -15], to: [pitch_radius, 0, 15], radius: shank, segments: 16}
    repeat: &circle {count: bolts, rotate: {axis: [0, 0, 1], degrees: 360 / bolts}}
  hexagon:
    extrude:
      outline: [[11, 0, 0], [5.5, 9.5, 0], [-5.5, 9.5, 0], [-11, 0, 0], [-5.5, -9.5, 0], [5.5, -9.5, 0]]
      by: [0, 0, 8]
  hub:
    revolve:
      outline: [[25, 0, 1], [70, 0, 1], [70, 0, 15], [36, 0, 15], [30, 0, 30], [30, 0, 60], [25, 0, 60]]
      axis: [0, 0, 1]
parts:
  - {name: upper, material: steel, difference: [hub, shanks]}
  - name: lower
    material: steel
    difference:
      - {shape: hub, transform: [mirror: {point: [0, 0, 0], normal: [0, 0, 1]}]}
      - shanks
  - name: gasket
    material: rubber
    revolve: {outline: [[25, 0, -1], [45, 0, -1], [45, 0, 1], [25, 0, 1]], axis: [0, 0, 1]}
  - name: bolt
    material: bolt_steel
    union:
      - cylinder: {from: [pitch_radius, 0, -15], to: [pitch_radius, 0, 15], radius: shank, segments: 16}
      - {shape: hexagon, transform: [translate: [pitch_radius, 0, 15]]}
      - {shape: hexagon, transform: [translate: [pitch_radius, 0, -23]]}
    repeat: *circle
sets:
  seal: {select: faces, between: [rubber, steel]}
  clamp: {select: faces, between: [bolt_steel, steel]}
