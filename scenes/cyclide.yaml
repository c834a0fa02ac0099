# A chequered torus, inverted in a sphere: a Dupin cyclide. The squares keep their right angles.
version: 1
image: {width: 1200, height: 800, samples: 16, depth: 6}
camera: {from: [-1.5, 6.2, 8.6], at: [-1.45, -0.35, 0], fov: 29}
background: {type: gradient, top: [0.75, 0.85, 1.05], horizon: [0.9, 0.85, 0.8], bottom: 0.3}
ambient: {type: gradient, top: 0.4, bottom: 0.15}
lights:
  - {type: directional, direction: [0.7, -1, -0.6], color: [1, 0.95, 0.86], intensity: 2.2}
objects:
  - {type: plane, point: [0, -1.39, 0], normal: [0, 1, 0], material: {type: diffuse, color: "#c9c2b8"}}
  - type: torus
    center: [0, 0, 0]
    major: 2
    minor: 0.65
    material: {type: phong, color: {type: checker, colors: ["#f2ead9", "#1d4e78"], size: 0.26}, reflect: 0.06}
    transform:
      - invert: {center: [-0.55, 0, 0], radius: 1.9}
