# The 120-cell from inside, along a ring of ten dodecahedra.
version: 1
space: {group: {coxeter: [5, 3, 3]}, range: 2.8}
image: {width: 1200, height: 750, samples: 16, depth: 2, shading: path, tonemap: filmic, clamp: 3, exposure: 0.5, denoise: true}
camera: {from: [0, 0, -0.09], at: [0, 0, 1], up: [1, 0, 0], fov: 95}
fog: {color: "#120a26", distance: 0.9}
objects:
  - type: honeycomb
    edges: {radius: 0.0075, material: {type: plastic, color: "#bcd4f0"}}
    vertices: {radius: 0.021, material: {type: plastic, color: "#f08a24", roughness: 0.15}}
