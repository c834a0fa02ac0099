package nullcone.shape.curved;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Scenes of mirrors, glass and emitters, with one of every shape, inside the unit ball. */
final class RandomScenes {
  /** Each fits within about a unit of the origin, and bounds a solid. */
  private static final List<String> SOLIDS =
      List.of(
          "type: sphere, center: [0, 0, 0], radius: 0.9",
          "type: cylinder, from: [0, -0.7, 0], to: [0, 0.7, 0], radius: 0.6",
          "type: cone, from: [0, -0.6, 0], to: [0, 0.9, 0], radius: 0.7",
          "type: box, min: [-0.6, -0.5, -0.55], max: [0.6, 0.5, 0.55]",
          "type: lens, center: [0, 0, 0], radius: 0.9, thickness: 0.7",
          "type: torus, center: [0, 0, 0], major: 0.7, minor: 0.25",
          "type: difference, objects: [{type: sphere, center: [0, 0, 0], radius: 0.9},"
              + " {type: cylinder, from: [0, -2, 0], to: [0, 2, 0], radius: 0.4}]",
          "type: sphere, center: [0, 0, 0], radius: 1, transform: {scale: [0.95, 0.5, 0.7]}",
          "type: torus, center: [0, 0, 0], major: 0.7, minor: 0.3, transform: {scale: [1, 1.4, 0.6]}",
          "type: cone, from: [0, -0.6, 0], to: [0, 0.9, 0], radius: 0.7, toRadius: 0.2,"
              + " transform: {scale: [0.5, 1, 1]}",
          "type: torus, center: [0.3, 0, 0], major: 1.8, minor: 0.45,"
              + " transform: {invert: {center: [0, 0, 0], radius: 1}}",
          "type: torus, center: [0.3, 0, 0], major: 1.8, minor: 0.45,"
              + " transform: [{invert: {center: [0, 0, 0], radius: 1}}, {scale: [0.7, 1.5, 1]}]",
          "type: instance, of: pair",
          "type: instance, of: pair, transform: {scale: [1, 0.6, 1.2]}");

  private static final List<String> SURFACES =
      List.of(
          "type: triangle, points: [[-0.9, -0.4, 0], [0.9, -0.4, 0], [0, 0.9, 0.2]]",
          "type: polygon, points: [[-0.7, -0.7, 0], [0.7, -0.7, 0], [0.7, 0.7, 0], [0, 0, 0], [-0.7, 0.7, 0]]",
          "type: ring, center: [0, 0, 0], inner: 0.3, outer: 0.9",
          "type: cylinder, from: [0, -0.7, 0], to: [0, 0.7, 0], radius: 0.6, open: true",
          "type: sphere, center: [0, 0, 0], radius: 0.9, trim: {inside: {type: plane, point: [0, 0.2, 0], normal: [0, 1, 0]}}",
          "type: triangle, points: [[-2, -1, 1.1], [2, -1, 1.1], [0, 2, 1.1]],"
              + " transform: {invert: {center: [0, 0, 0], radius: 1}}");

  private RandomScenes() {}

  /**
   * The text of a scene without its space. The objects stand apart, on a grid around the origin.
   */
  static String text(long seed) {
    Random random = new Random(seed);
    List<Integer> cells = new ArrayList<>();
    for (int cell = 0; cell < 27; cell++) {
      cells.add(cell);
    }
    cells.removeAll(List.of(13, 22));
    Collections.shuffle(cells, random);
    StringBuilder text =
        new StringBuilder(
            """
            image: {depth: 4}
            camera: {from: [%s, %s, 0.55], at: [0, 0, 0], fov: 100}
            background: {type: gradient, top: [0.2, 0.4, 0.9], bottom: [1, 0.8, 0.1], up: [1, 2, 3]}
            definitions:
              pair:
                type: group
                objects:
                  - {type: sphere, center: [0.45, 0, 0], radius: 0.4}
                  - {type: box, min: [-0.7, -0.4, -0.3], max: [-0.1, 0.4, 0.3]}
            objects:
              - {type: plane, point: [0, -0.62, 0], normal: [0.1, 1, 0], material: {type: mirror}}
              - {type: sphere, center: [0.3, 0.9, -1.8], radius: 1.3, material: {type: emissive}}
            """
                .formatted(random.nextDouble() / 10, random.nextDouble() / 10));
    for (int i = 0; i < SOLIDS.size() + SURFACES.size(); i++) {
      boolean solid = i < SOLIDS.size();
      int cell = cells.get(i);
      text.append(
          ("  - {type: group, objects: [{%s}], material: %s, transform: [{scale: 0.14},"
                  + " {rotate: {axis: %s, degrees: %s}}, {translate: %s}]}%n")
              .formatted(
                  solid ? SOLIDS.get(i) : SURFACES.get(i - SOLIDS.size()),
                  material(random, solid),
                  List.of(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()),
                  360 * random.nextDouble(),
                  List.of(
                      0.34 * (cell % 3 - 1), 0.34 * (cell / 3 % 3 - 1), 0.34 * (cell / 9 - 1))));
    }
    return text.toString();
  }

  private static String material(Random random, boolean solid) {
    return switch (random.nextInt(solid ? 3 : 2)) {
      case 0 -> "{type: mirror}";
      case 1 ->
          "{type: emissive, color: %s}"
              .formatted(List.of(random.nextDouble(), random.nextDouble(), random.nextDouble()));
      default -> "{type: glass, ior: %s}".formatted(1.2 + random.nextDouble() / 2);
    };
  }
}
