# A quasi-Fuchsian group from Grandma's recipe in Indra's Pearls. Its limit set is one closed curve
# in the plane z = 0. Each pearl is a horoball that touches the curve at a cusp, from behind.
version: 1
image: {width: 1600, height: 1000, samples: 128, shading: path, tonemap: filmic, clamp: 4, denoise: true}
camera: {from: [0, 0, 12], at: [0, 0, 0], fov: 7.4}
background: {type: gradient, top: [0.6, 0.66, 0.8], horizon: 0.45, bottom: 0.25}
lights:
  - {type: directional, direction: [0.5, -0.6, -1], angle: 25, color: [1, 0.94, 0.85], intensity: 2.2}
objects:
  - {type: plane, point: [0, 0, -0.45], normal: [0, 0, 1], material: {color: "#232b3b"}}
  - type: orbit
    seeds: [{type: sphere, center: [1, 0, -0.55], radius: 0.55}]
    generators:
      - mobius: {traces: [1.91+0.05i, 3], word: a}
      - mobius: {traces: [1.91+0.05i, 3], word: b}
    inverses: true
    minRadius: 0.0001
    maxRadius: 0.3
    material: {type: plastic, roughness: 0.15}
    colors: ["#fff3d6", "#fff3d6", "#f9d58b", "#f2ab4a", "#e87a38", "#d24d3c", "#a5305c", "#5f3f94",
      "#2f5fa8", "#238aa6", "#3fb2a6", "#93d3b0", "#dcebc8"]
