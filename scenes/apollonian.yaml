# Soddy's packing of a ball. Five spheres touch one another: four balls and the shell round them.
# Each inversion keeps four of the five, and swaps the fifth for the other sphere that touches them.
version: 1
image: {width: 1000, height: 1000, samples: 16, depth: 4}
camera: {from: [-2.2, 1.7, 3.9], at: [0, -0.03, 0], fov: 28}
background: {type: gradient, top: [0.75, 0.85, 1.05], horizon: [0.9, 0.85, 0.8], bottom: 0.3}
ambient: {type: gradient, top: 0.4, bottom: 0.15}
lights:
  - {type: directional, direction: [0.7, -1, -0.6], color: [1, 0.95, 0.86], intensity: 2.2}
objects:
  - {type: plane, point: [0, -1, 0], normal: [0, 1, 0], material: {type: diffuse, color: "#c9c2b8"}}
  - type: orbit
    minRadius: 0.0026
    maxRadius: 0.9
    material: {type: phong, reflect: 0.06}
    colors: ["#f2ead9", "#e9b44c", "#e07a3f", "#c23b38", "#7a2048", "#2b4570", "#2a8a9d", "#8fc7a8"]
    seeds:
      - {type: sphere, center: [0, 0, 0], radius: 1}
      - {type: sphere, center: [0.3178372452, 0.3178372452, 0.3178372452], radius: 0.4494897428}
      - {type: sphere, center: [0.3178372452, -0.3178372452, -0.3178372452], radius: 0.4494897428}
      - {type: sphere, center: [-0.3178372452, 0.3178372452, -0.3178372452], radius: 0.4494897428}
      - {type: sphere, center: [-0.3178372452, -0.3178372452, 0.3178372452], radius: 0.4494897428}
    generators:
      - invert: {center: [0, 0, 0], radius: 0.3178372452}
      - invert: {center: [-1.7320508076, -1.7320508076, -1.7320508076], radius: 2.8284271247}
      - invert: {center: [-1.7320508076, 1.7320508076, 1.7320508076], radius: 2.8284271247}
      - invert: {center: [1.7320508076, -1.7320508076, 1.7320508076], radius: 2.8284271247}
      - invert: {center: [1.7320508076, 1.7320508076, -1.7320508076], radius: 2.8284271247}
