# Inside [4, 3, 5], where five cubes surround each edge.
version: 1
space: {group: {coxeter: [4, 3, 5]}, range: 6}
image: {width: 1200, height: 750, samples: 16, depth: 2, shading: path, tonemap: filmic, clamp: 3, exposure: 0.5, denoise: true}
camera: {from: [0.03, 0.02, 0.3], at: [0, 0, 0], up: [0.35, 1, 0], fov: 80}
fog: {color: "#04102a", distance: 1.8}
objects:
  - type: honeycomb
    edges: {radius: 0.038, material: {type: plastic, color: "#e8b765", roughness: 0.25}}
    vertices: {radius: 0.135, material: {type: plastic, color: "#c0261e", roughness: 0.15}}
