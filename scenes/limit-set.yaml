# Eight spheres touch in a crown. Inverting in each puts a smaller chain inside it, and so on for
# ever; the limit set of this Kleinian group is the crinkled loop that the beads close in on.
version: 1
image: {width: 1200, height: 800, samples: 16, depth: 4}
camera: {from: [0.9, 2.1, 3.3], at: [0, -0.12, 0], fov: 27}
background: {type: gradient, top: [0.75, 0.85, 1.05], horizon: [0.9, 0.85, 0.8], bottom: 0.3}
ambient: {type: gradient, top: 0.4, bottom: 0.15}
lights:
  - {type: directional, direction: [0.7, -1, -0.6], color: [1, 0.95, 0.86], intensity: 2.2}
objects:
  - {type: plane, point: [0, -0.5, 0], normal: [0, 1, 0], material: {type: diffuse, color: "#c9c2b8"}}
  - type: orbit
    minRadius: 0.002
    material: {type: phong, reflect: 0.12}
    colors: ["#f2ead9", "#e9b44c", "#c23b38", "#2b4570", "#2a8a9d"]
    seeds:
      - {type: sphere, center: [0, 0, 0], radius: 0.57}
    generators:
      - invert: {center: [1, 0.24, 0], radius: 0.4517152}
      - invert: {center: [0.7071068, -0.24, 0.7071068], radius: 0.4517152}
      - invert: {center: [0, 0.24, 1], radius: 0.4517152}
      - invert: {center: [-0.7071068, -0.24, 0.7071068], radius: 0.4517152}
      - invert: {center: [-1, 0.24, 0], radius: 0.4517152}
      - invert: {center: [-0.7071068, -0.24, -0.7071068], radius: 0.4517152}
      - invert: {center: [0, 0.24, -1], radius: 0.4517152}
      - invert: {center: [0.7071068, -0.24, -0.7071068], radius: 0.4517152}
