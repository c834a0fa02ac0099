image: {width: 1920, height: 1080}
space: {group: {coxeter: [4, 3, 5]}, range: 8}
fog: {color: 0, distance: 3}
objects:
  - {type: honeycomb, edges: {material: {color: gold}}, vertices: {material: {color: crimson}}}
