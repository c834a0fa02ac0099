package nullcone.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nullcone.conformal.Vec3;
import nullcone.format.Fields.Kind;
import nullcone.image.Rgb;
import nullcone.scene.Camera;
import nullcone.scene.Gradient;
import nullcone.scene.Light;
import nullcone.scene.Lighting;
import nullcone.scene.Panorama;
import nullcone.scene.Sky;

/** Reads a YAML scene's {@code lights}, {@code background} and {@code ambient}. */
final class YamlLighting {
  private static final Gradient DARK = Gradient.of(Rgb.BLACK);

  private static final Map<String, Kind<LightReader>> LIGHTS =
      Map.of(
          "point", new Kind<>(List.of("position"), YamlLighting::point),
          "directional", new Kind<>(List.of("direction", "angle"), YamlLighting::directional));

  private static final Map<String, Kind<Value.As<Sky>>> SKIES =
      Map.of(
          "gradient",
          new Kind<>(List.of("top", "horizon", "bottom", "up"), YamlLighting::gradient),
          "image",
          new Kind<>(List.of("path", "intensity", "rotate"), YamlLighting::panorama));

  private interface LightReader {
    Light read(Fields light, Rgb color) throws SceneException;
  }

  private YamlLighting() {}

  static Lighting read(Fields scene, Camera camera) throws SceneException {
    Sky background = scene.get("background", YamlLighting::sky, DARK);
    List<Light> lights = new ArrayList<>();
    Gradient ambient = DARK;
    if (scene.has("lights")) {
      for (Value light : scene.get("lights").items()) {
        lights.add(light(light.fields()));
      }
    } else if (scene.has("background")) {
      ambient = background.ambient();
    } else {
      Lighting studio = Lighting.studio(camera);
      background = studio.background();
      ambient = studio.ambient();
      lights = studio.lights();
    }
    return new Lighting(background, scene.get("ambient", v -> sky(v).ambient(), ambient), lights);
  }

  private static Light light(Fields light) throws SceneException {
    LightReader reader = light.type("light", LIGHTS, List.of("color", "intensity"));
    Rgb color = light.get("color", Value::color, Rgb.WHITE);
    return reader.read(light, color.times(light.get("intensity", Value::notNegative, 1.0)));
  }

  private static Light point(Fields light, Rgb color) throws SceneException {
    return new Light.Positional(light.get("position").point(), color, true);
  }

  private static Light directional(Fields light, Rgb color) throws SceneException {
    return new Light.Directional(
        light.get("direction").direction(), color, light.get("angle", v -> v.between(0, 180), 0.0));
  }

  private static Sky sky(Value value) throws SceneException {
    return value.isMapping()
        ? value.fields().type(value.name(), SKIES, List.of()).read(value)
        : Gradient.of(value.color());
  }

  private static Gradient gradient(Value value) throws SceneException {
    Fields sky = value.fields();
    Rgb top = sky.get("top").color();
    Rgb bottom = sky.get("bottom").color();
    Rgb horizon = sky.get("horizon", Value::color, top.plus(bottom).times(0.5));
    return new Gradient(bottom, horizon, top, sky.get("up", Value::direction, new Vec3(0, 1, 0)));
  }

  private static Sky panorama(Value value) throws SceneException {
    Fields sky = value.fields();
    double turn = Math.toRadians(sky.get("rotate", Value::number, 0.0) % 360);
    return new Panorama(
        sky.get("path").picture(), sky.get("intensity", Value::notNegative, 1.0), turn);
  }
}
