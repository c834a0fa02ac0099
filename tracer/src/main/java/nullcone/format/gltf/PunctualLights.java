package nullcone.format.gltf;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.gltf.NodeTree.PlacedNode;
import nullcone.image.Rgb;
import nullcone.scene.Light;
import nullcone.shape.Bounds;

/**
 * Reads the lights of KHR_lights_punctual. Their units are photometric and a file gives no
 * exposure, so they are scaled together until they are about as bright as the studio lights.
 */
final class PunctualLights {
  private static final String EXTENSION = "KHR_lights_punctual";

  /** The total irradiance at the centre of the objects. */
  private static final double IRRADIANCE = 3;

  /** The angular diameter of a directional light, which softens its shadows a little. */
  private static final double DEGREES = 5;

  private PunctualLights() {}

  static List<Light> read(GltfFile file, NodeTree tree, Bounds subject) {
    List<Light> lights = new ArrayList<>();
    for (PlacedNode node : tree.nodes()) {
      Entry reference = node.entry().extension(EXTENSION).get("light");
      try {
        if (reference.exists()) {
          lights.add(light(file, node, reference));
        }
      } catch (InvalidEntryException e) {
        file.flaw(e.reason(), "the light is left out");
      }
    }
    double total = lights.stream().mapToDouble(light -> irradiance(light, subject)).sum();
    double gain = IRRADIANCE / total;
    return Double.isFinite(gain) && gain > 0
        ? lights.stream().map(light -> scaled(light, gain)).toList()
        : List.of();
  }

  private static Light light(GltfFile file, PlacedNode node, Entry reference)
      throws InvalidEntryException {
    Entry entry = file.root.extension(EXTENSION).get("lights").get(reference.index());
    double intensity = Math.max(0, file.number(entry.get("intensity"), 1));
    Rgb color = file.color(entry.get("color"), 1).times(intensity);
    String type = entry.get("type").json().asText();
    Vec3 direction = node.toWorld().linear(new Vec3(0, 0, -1));
    if (type.equals("directional") && direction.length() > 0) {
      return new Light.Directional(direction.unit(), color, DEGREES);
    }
    if (type.equals("spot")) {
      file.note("spot lights shine in every direction");
    } else if (!type.equals("point")) {
      throw entry.invalid("is not a point, spot or directional light");
    }
    return new Light.Positional(node.toWorld().apply(Point.ORIGIN), color, true);
  }

  /** A light among the objects counts as if it were a quarter of their size away. */
  private static double irradiance(Light light, Bounds subject) {
    double distance =
        light instanceof Light.Positional lamp
            ? lamp.position().minus(subject.center()).length()
            : 0;
    return light.color().max() * light.fallOff(Math.max(distance, subject.diagonal().length() / 4));
  }

  private static Light scaled(Light light, double gain) {
    Rgb color = light.color().times(gain);
    return light instanceof Light.Positional lamp
        ? new Light.Positional(lamp.position(), color, true)
        : new Light.Directional(((Light.Directional) light).direction(), color, DEGREES);
  }
}
