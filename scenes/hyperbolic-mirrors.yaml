# A mirror ball in each of the right-angled dodecahedra that fill hyperbolic space.
version: 1
image: {width: 1500, height: 1000, depth: 6}
space: {group: {coxeter: [5, 3, 4]}, range: 6}
camera: {from: [0.16, 0.1, 0.33], at: [-0.1, -0.03, 0], fov: 85}
background: &haze [0.8, 0.86, 0.92]
fog: {color: *haze, distance: 40}
ambient: 0.55
lights: [{type: point, position: [0.05, 0.35, 0.3], intensity: 4}]
objects:
  - {type: ball, center: [0, 0, 0], radius: 0.38, material: {type: mirror, color: [0.85, 0.55, 0.18]}}
  - type: honeycomb
    edges: {radius: 0.04, material: {type: plastic, color: "#123a6b"}}
    vertices: {radius: 0.11, material: {type: mirror, color: [0.6, 0.08, 0.05]}}
