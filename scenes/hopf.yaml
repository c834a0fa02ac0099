# The Hopf fibration. The double rotation e12 + e34 carries every point of the 3-sphere around a
# circle, and any two of these circles are linked. The fibres lie on nested tori, cut open here.
version: 1
image: {width: 1200, height: 900, samples: 128, shading: path, tonemap: filmic, clamp: 4, denoise: true}
camera: {from: [1.2, -7.2, 4.3], at: [0.03, 0, 0.05], up: [0, 0, 1], fov: 27}
background: {type: gradient, up: [0, 0, 1], top: [0.45, 0.52, 0.65], horizon: 0.4, bottom: 0.2}
lights:
  - {type: directional, direction: [0.5, 0.6, -1], angle: 25, color: [1, 0.94, 0.85], intensity: 2.4}
objects:
  - {type: plane, point: [0, 0, -1.1], normal: [0, 0, 1], material: {color: "#2c3342"}}
  - &torus
    type: orbit
    seeds: [{type: sweep, center: [0, -0.42, 0], radius: 0.014, bivector: &hopf {e12: 1, e34: 1}}]
    generators: [{rotate: {axis: [0, 0, 1], degrees: 9}}]
    depth: 10
    inverses: true
    material: {type: plastic, roughness: 0.2}
    colors: ["#16357a", "#17458b", "#17569a", "#1668a6", "#167bae", "#1a8db2", "#27a0b2", "#3fb2b0", "#5fc2ad", "#85d1ad", "#aedfb4"]
  - <<: *torus
    seeds: [{type: sweep, center: [0, -0.62, 0], radius: 0.018, bivector: *hopf}]
    generators: [{rotate: {axis: [0, 0, 1], degrees: 12}}]
    colors: ["#6d1240", "#84173f", "#9b1e3c", "#b02937", "#c23831", "#d14a2b", "#dd5e27", "#e67427", "#ec8a2d", "#f0a03a", "#f2b64e"]
  - <<: *torus
    seeds: [{type: sweep, center: [0, -0.85, 0], radius: 0.02, bivector: *hopf}]
    generators: [{rotate: {axis: [0, 0, 1], degrees: 30}}]
    colors: ["#fff3d6"]
