# Mirror balls at the vertices of a hyperbolic honeycomb, around a lamp in every cell.
image: {width: 1200, height: 800, shading: path, samples: 64, depth: 8, tonemap: filmic, denoise: true}
space: {group: {coxeter: [5, 3, 4]}, range: 7}
camera: {from: [0.1, 0.06, 0.22], at: [0.06, 0.03, 0], fov: 85}
background: [0.9, 0.95, 1.1]
fog: {color: [0.55, 0.68, 0.9], distance: 9}
objects:
  - type: honeycomb
    edges: {radius: 0.035, material: {type: plastic, color: "#c8502e"}}
    vertices: {radius: 0.36, material: {type: mirror, color: [0.9, 0.86, 0.78]}}
