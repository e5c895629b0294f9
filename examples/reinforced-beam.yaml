# A concrete cantilever with three bottom bars, two top bars and a tendon duct.
# Try: septum build examples/reinforced-beam.yaml --set span=4
septum: 1
units: m
parameters: {span: 3, width: 0.3, depth: 0.5, cover: 0.05}
materials:
  concrete: {dominance: 3, young: 30e9, poisson: 0.2, density: 2400, color: "#c8c4bc"}
  steel: {dominance: 5, young: 210e9, poisson: 0.3, density: 7850, color: "#4a6fa5"}
shapes:
  duct:
    cylinder: {from: [-1, width / 2, depth / 2], to: [span + 1, width / 2, depth / 2], radius: 0.04}
parts:
  - name: beam
    material: concrete
    difference: [{box: {min: [0, 0, 0], max: [span, width, depth]}}, duct]
  - name: bottom_bar
    material: steel
    cylinder: {from: [0, cover, cover], to: [span, cover, cover], radius: 0.01}
    repeat: {count: 3, translate: [0, (width - 2 * cover) / 2, 0]}
  - name: top_bar
    material: steel
    cylinder: {from: [0, cover, depth - cover], to: [span, cover, depth - cover], radius: 0.0125}
    repeat: {count: 2, translate: [0, width - 2 * cover, 0]}
sets:
  wall: {select: faces, plane: {point: [0, 0, 0], normal: [1, 0, 0]}, fix: [x, y, z]}
  deck: {select: faces, of: beam, face: zmax, pressure: 20e3}
  bond: {select: faces, between: [steel, concrete]}
mesh: {size: 0.08, order: 2}
