# An open tank with a rounded coating, a baffle and a bent pipe.
septum: 1
units: m
materials:
  steel: {dominance: 2, young: 210e9, poisson: 0.3, color: "#7f9cc4"}
  foam: {young: 5e6, poisson: 0.3, color: "#e3c98a"}
shapes:
  body: {cylinder: {from: [0, 0, 0], to: [0, 0, 2], radius: 1}}
  route: {polyline: [[0.5, 0, 0.5], [0.5, 0, 2.5], [1.8, 0, 2.5]]}
parts:
  - {name: tank, material: steel, hollow: {of: body, wall: 0.08, open: [to]}}
  - name: coat
    material: foam
    difference: [offset: {of: body, by: 0.2}, body]
    clip: {halfspace: {point: [0, 0, 1.6], normal: [0, 0, 1]}}
  - name: baffle
    material: steel
    thicken: {of: {polygon: [[-0.3, -0.6, 0.08], [-0.3, 0.6, 0.08], [-0.3, 0.6, 1.4], [-0.3, -0.6, 1.4]]}, by: 0.08}
  - {name: feed, material: steel, pipe: {along: route, radius: 0.1, segments: 16}}
mesh: {size: 0.15}
