# Inside [5, 3, 4], the honeycomb of right-angled dodecahedra. Each face has a round window.
version: 1
space: {group: {coxeter: [5, 3, 4]}, range: 5.5}
image: {width: 1200, height: 750, samples: 16, depth: 2, shading: path, tonemap: filmic, clamp: 3, exposure: 0.5, denoise: true}
camera: {from: [0.06, 0.05, -0.2], at: [0, 0, 0.6], up: [1, 0.3, 0], fov: 70}
background: [3.4, 2.2, 0.9]
fog: {color: "#04121c", distance: 3.5}
lights: [{type: point, position: [0.15, -0.12, 0.05], color: [0.8, 0.9, 1], intensity: 1.6}]
objects:
  - type: honeycomb
    edges: {radius: 0.045, material: {type: plastic, color: "#f0c060", roughness: 0.3}}
    vertices: {radius: 0.12, material: {type: plastic, color: "#f2ead8"}}
    faces: {opening: 0.88, thickness: 0.04, material: {type: plastic, color: "#1d6f9e"}}
