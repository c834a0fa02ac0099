# Eric Haines' sphereflake: nine similarities, each of which sets the whole on its own first ball.
version: 1
image: {width: 1000, height: 1000, samples: 16, depth: 6}
camera: {from: [4.4, 3.4, 6.4], at: [0, 0.15, 0], fov: 31}
background: {type: gradient, top: [0.75, 0.85, 1.05], horizon: [0.9, 0.85, 0.8], bottom: 0.3}
ambient: {type: gradient, top: 0.4, bottom: 0.15}
lights:
  - {type: directional, direction: [0.7, -1, -0.6], color: [1, 0.95, 0.86], intensity: 2.2}
objects:
  - {type: plane, point: [0, -1, 0], normal: [0, 1, 0], material: {type: diffuse, color: "#c9c2b8"}}
  - type: orbit
    seeds: [{type: sphere, center: [0, 0, 0], radius: 1}]
    depth: 5
    material: {type: phong, reflect: 0.25}
    colors: ["#16324f", "#1f6f8b", "#e9c46a", "#f4a261", "#e76f51", "#fff3e0"]
    generators:
      - [&third {scale: 0.333333333333}, &up {translate: [0, 1.333333333333, 0]}, {rotate: {axis: [0, 0, 1], degrees: 90}}, {rotate: {axis: [0, 1, 0], degrees: 0}}]
      - [*third, *up, {rotate: {axis: [0, 0, 1], degrees: 90}}, {rotate: {axis: [0, 1, 0], degrees: 60}}]
      - [*third, *up, {rotate: {axis: [0, 0, 1], degrees: 90}}, {rotate: {axis: [0, 1, 0], degrees: 120}}]
      - [*third, *up, {rotate: {axis: [0, 0, 1], degrees: 90}}, {rotate: {axis: [0, 1, 0], degrees: 180}}]
      - [*third, *up, {rotate: {axis: [0, 0, 1], degrees: 90}}, {rotate: {axis: [0, 1, 0], degrees: 240}}]
      - [*third, *up, {rotate: {axis: [0, 0, 1], degrees: 90}}, {rotate: {axis: [0, 1, 0], degrees: 300}}]
      - [*third, *up, {rotate: {axis: [0, 0, 1], degrees: 35.26439}}, {rotate: {axis: [0, 1, 0], degrees: 30}}]
      - [*third, *up, {rotate: {axis: [0, 0, 1], degrees: 35.26439}}, {rotate: {axis: [0, 1, 0], degrees: 150}}]
      - [*third, *up, {rotate: {axis: [0, 0, 1], degrees: 35.26439}}, {rotate: {axis: [0, 1, 0], degrees: 270}}]
