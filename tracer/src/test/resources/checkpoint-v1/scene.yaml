# scene.checkpoint and scene.pfm were written by format version 1, with --samples 8. They stand for
# users' saved work: never change or remake a file in this folder.
image: {width: 40, height: 12, shading: path}
objects:
  - {type: plane, point: [0, -1, 0], normal: [0, 1, 0]}
  - {type: file, path: beads.csv}
