# Glass, gold and lacquer on a chequered floor.
version: 1
image: {width: 1200, height: 675, samples: 16, depth: 10}
camera: {from: [0.4, 2.1, 8.2], at: [0, 0.8, 0], fov: 27}
background: {type: gradient, top: [0.12, 0.3, 0.75], horizon: [0.95, 0.85, 0.72], bottom: 0.4}
ambient: {type: gradient, top: [0.25, 0.3, 0.42], horizon: [0.28, 0.26, 0.25], bottom: [0.2, 0.17, 0.14]}
lights:
  - {type: directional, direction: [0.9, -1, -0.55], color: [1, 0.92, 0.8], intensity: 2.5}
materials:
  floor: {type: phong, color: {type: checker, colors: ["#e9e2d4", "#39424e"], size: 0.8}, specular: 0, reflect: 0.1}
  glass: {type: glass, ior: 1.5}
  gold: {type: phong, color: [0.06, 0.035, 0.005], reflect: [0.92, 0.66, 0.28], specular: 0.02, shininess: 900}
  steel: {type: phong, color: 0.02, reflect: 0.85, specular: 0.02, shininess: 900}
  red: &lacquer {type: phong, color: "#b81d24", reflect: 0.05, specular: 0.02, shininess: 400}
  teal: {<<: *lacquer, color: "#0f7f86"}
  ivory: {<<: *lacquer, color: "#f2e8d5"}
objects:
  - {type: plane, point: [0.3, 0, 0], normal: [0, 1, 0], material: floor}
  - {type: sphere, center: [0, 1.15, -0.6], radius: 1.15, material: steel}
  - {type: sphere, center: [-2.05, 0.8, 0.3], radius: 0.8, material: gold}
  - {type: sphere, center: [1.85, 0.8, 0.9], radius: 0.8, material: glass}
  - {type: sphere, center: [-0.75, 0.38, 1.7], radius: 0.38, material: red}
  - {type: sphere, center: [0.45, 0.24, 2.2], radius: 0.24, material: ivory}
  - {type: sphere, center: [3.1, 0.55, -1.9], radius: 0.55, material: teal}
