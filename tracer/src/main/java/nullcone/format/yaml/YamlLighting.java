package nullcone.format.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nullcone.conformal.Vec3;
import nullcone.format.SceneException;
import nullcone.format.yaml.YamlMapping.Kind;
import nullcone.image.Rgb;
import nullcone.scene.Camera;
import nullcone.scene.EnvironmentMap;
import nullcone.scene.Fog;
import nullcone.scene.Gradient;
import nullcone.scene.Light;
import nullcone.scene.Lighting;
import nullcone.scene.Sky;
import nullcone.scene.Space;

/** Reads a YAML scene's {@code lights}, {@code background}, {@code ambient} and {@code fog}. */
final class YamlLighting {
  private static final Gradient DARK = Gradient.of(Rgb.BLACK);

  private static final Map<String, Kind<LightReader>> LIGHTS =
      Map.of(
          "point", new Kind<>(List.of("position"), YamlLighting::point),
          "directional", new Kind<>(List.of("direction", "angle"), YamlLighting::directional));

  private static final Map<String, Kind<YamlValue.As<Sky>>> SKIES =
      Map.of(
          "gradient",
          new Kind<>(List.of("top", "horizon", "bottom", "up"), YamlLighting::gradient),
          "image",
          new Kind<>(List.of("path", "intensity", "rotate"), YamlLighting::panorama));

  private interface LightReader {
    Light read(YamlMapping light, Rgb color) throws SceneException;
  }

  private YamlLighting() {}

  static Lighting read(YamlMapping scene, Camera camera, Space space) throws SceneException {
    Sky background = scene.get("background", YamlLighting::sky, DARK);
    List<Light> lights = new ArrayList<>();
    Gradient ambient = DARK;
    if (scene.has("lights")) {
      for (YamlValue light : scene.get("lights").items()) {
        lights.add(light(light, space));
      }
    } else if (scene.has("background") && space.domain() == null) {
      ambient = background.ambient();
    } else {
      // A tiling has no outside from which a background could light it, so it keeps its headlight.
      Lighting studio = Lighting.studio(camera, space);
      background = scene.has("background") ? background : studio.background();
      ambient = studio.ambient();
      lights = studio.lights();
    }
    return new Lighting(background, scene.get("ambient", v -> sky(v).ambient(), ambient), lights);
  }

  static Fog fog(YamlValue value) throws SceneException {
    YamlMapping fog = value.fields().only(List.of("color", "distance"));
    return new Fog(fog.get("color", YamlColors::sky, Rgb.BLACK), fog.get("distance").positive());
  }

  private static Light light(YamlValue value, Space space) throws SceneException {
    Light light = light(value.fields());
    try {
      space.check(light);
    } catch (IllegalArgumentException e) {
      throw value.error(String.valueOf(e.getMessage()));
    }
    return light;
  }

  private static Light light(YamlMapping light) throws SceneException {
    LightReader reader = light.type("light", LIGHTS, List.of("color", "intensity"));
    Rgb color = light.get("color", YamlValue::color, Rgb.WHITE);
    return reader.read(light, color.times(light.get("intensity", YamlValue::notNegative, 1.0)));
  }

  private static Light point(YamlMapping light, Rgb color) throws SceneException {
    return new Light.Positional(light.get("position").point(), color, true);
  }

  private static Light directional(YamlMapping light, Rgb color) throws SceneException {
    return new Light.Directional(
        light.get("direction").direction(), color, light.get("angle", v -> v.between(0, 180), 0.0));
  }

  private static Sky sky(YamlValue value) throws SceneException {
    return value.isMapping()
        ? value.fields().type(value.name(), SKIES, List.of()).read(value)
        : Gradient.of(YamlColors.sky(value));
  }

  private static Gradient gradient(YamlValue value) throws SceneException {
    YamlMapping sky = value.fields();
    Rgb top = YamlColors.sky(sky.get("top"));
    Rgb bottom = YamlColors.sky(sky.get("bottom"));
    Rgb horizon = sky.get("horizon", YamlColors::sky, top.plus(bottom).times(0.5));
    return new Gradient(
        bottom, horizon, top, sky.get("up", YamlValue::direction, new Vec3(0, 1, 0)));
  }

  private static Sky panorama(YamlValue value) throws SceneException {
    YamlMapping sky = value.fields();
    double turn = Math.toRadians(sky.get("rotate", YamlValue::number, 0.0) % 360);
    return new EnvironmentMap(
        sky.get("path").picture(), sky.get("intensity", YamlValue::notNegative, 1.0), turn);
  }
}
