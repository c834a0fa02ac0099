# Soddy's hexlet. Six equal balls ring a seventh between two planes; inverted, the planes become
# spheres, and the six still touch their neighbours and all three.
version: 1
image: {width: 1200, height: 800, samples: 16, depth: 8}
camera: {from: [-0.6, 3.3, 4.6], at: [-0.1, -0.12, 0], fov: 26}
background: {type: gradient, top: [0.75, 0.85, 1.05], horizon: [0.9, 0.85, 0.8], bottom: 0.3}
ambient: {type: gradient, top: 0.4, bottom: 0.15}
lights:
  - {type: directional, direction: [0.7, -1, -0.6], color: [1, 0.95, 0.86], intensity: 2.2}
objects:
  - {type: plane, point: [0, -0.8, 0], normal: [0, 1, 0], material: {type: diffuse, color: "#c9c2b8"}}
  - type: group
    transform:
      - invert: {center: [0.42, 0.1, 0.2], radius: 1}
      - translate: [0, 0, 0]
    objects:
      - type: orbit
        seeds: [{type: sphere, center: [2, 0, 0], radius: 1}]
        generators: [{rotate: {axis: [0, 1, 0], degrees: 60}}]
        material: {type: phong, reflect: 0.1}
        colors: ["#c23b38", "#e07a3f", "#e9b44c", "#5a9e6f", "#2a8a9d", "#4b3f8f"]
      - {type: plane, point: [0, 1, 0], normal: [0, -1, 0], material: {type: glass}}
      - {type: plane, point: [0, -1, 0], normal: [0, 1, 0], material: {type: mirror}}
