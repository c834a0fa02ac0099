# A chessboard and its pieces, and the same inverted in a sphere that rests on its middle. The whole
# endless board curls up into a ball, with the horizon at the top.
version: 1
image: {width: 1200, height: 800, samples: 16, depth: 4}
camera: {from: [3.5, 6.5, 9], at: [0, 1.35, 0], fov: 30}
background: {type: gradient, top: [0.75, 0.85, 1.05], horizon: [0.9, 0.85, 0.8], bottom: 0.3}
ambient: {type: gradient, top: 0.4, bottom: 0.15}
lights:
  - {type: directional, direction: [0.7, -1, -0.6], color: [1, 0.95, 0.86], intensity: 2.2}
definitions:
  board:
    type: group
    objects:
      - {type: plane, point: [0, 0, 0], normal: [0, 1, 0], material: {type: phong, color: {type: checker, colors: ["#f2ead9", "#2b4570"]}, reflect: 0.04}}
      - type: orbit
        seeds: [{type: cone, from: [3.5, 0, 0.5], to: [3.5, 1.1, 0.5], radius: 0.35}]
        generators: [{rotate: {axis: [0, 1, 0], degrees: 90}}, {mirror: {normal: [1, 0, 0]}}]
        material: {type: phong, color: "#c23b38"}
objects:
  - {type: instance, of: board}
  - type: instance
    of: board
    transform:
      - invert: {center: [0, 3, 0], radius: 3}
