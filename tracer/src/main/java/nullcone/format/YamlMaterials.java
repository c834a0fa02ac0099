package nullcone.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nullcone.format.Fields.Kind;
import nullcone.image.Rgb;
import nullcone.scene.Material;
import nullcone.scene.Texture;
import org.jspecify.annotations.Nullable;

/** Reads a YAML scene's materials, named or written in place. */
final class YamlMaterials {
  private static final Texture GREY = new Texture.Plain(Rgb.grey(0.7));

  private static final Map<String, Kind<MaterialReader>> TYPES =
      Map.of(
          "diffuse",
          new Kind<>(List.of(), m -> new Material.Diffuse(texture(m))),
          "phong",
          new Kind<>(List.of("specular", "shininess", "reflect"), YamlMaterials::phong),
          "mirror",
          new Kind<>(List.of(), m -> new Material.Mirror(color(m, 0.9))),
          "glass",
          new Kind<>(List.of("ior", "roughness", "absorption"), YamlMaterials::glass),
          "metal",
          new Kind<>(
              List.of("roughness"), m -> new Material.Metal(color(m, 0.9), roughness(m, 0.2))),
          "plastic",
          new Kind<>(
              List.of("roughness", "ior"),
              m -> new Material.Plastic(texture(m), roughness(m, 0.2), ior(m))),
          "emissive",
          new Kind<>(List.of(), m -> new Material.Emissive(color(m, 1))));

  private static final Map<String, Kind<Value.As<Texture>>> TEXTURES =
      Map.of(
          "checker",
          new Kind<>(List.of("colors", "size"), YamlMaterials::checker),
          "image",
          new Kind<>(List.of("path", "size"), YamlMaterials::image));

  private final Map<String, Material> named = new HashMap<>();

  private interface MaterialReader {
    Material read(Fields material) throws SceneException;
  }

  /** Reads the {@code materials} mapping, if the scene has one. */
  YamlMaterials(@Nullable Value definitions) throws SceneException {
    if (definitions != null) {
      for (Value definition : definitions.fields().all()) {
        named.put(definition.name(), define(definition));
      }
    }
  }

  /** An object's {@code material}: a name, or a definition. */
  Material read(Value value) throws SceneException {
    if (value.node() instanceof Node.Items) {
      throw value.mustBe("a material's name, or a mapping such as {type: diffuse, color: ...}");
    }
    return value.isMapping() ? define(value) : value.choice("material", named);
  }

  private static Material define(Value value) throws SceneException {
    Fields material = value.fields();
    return material.type("material", TYPES, List.of("color")).read(material);
  }

  private static Material phong(Fields material) throws SceneException {
    return new Material.Phong(
        texture(material),
        material.get("specular", Value::color, Rgb.grey(0.04)),
        material.get("shininess", Value::notNegative, 60.0),
        material.get("reflect", Value::color, Rgb.BLACK));
  }

  private static Material glass(Fields material) throws SceneException {
    return new Material.Glass(
        ior(material),
        color(material, 1),
        roughness(material, 0),
        material.get("absorption", Value::color, Rgb.BLACK));
  }

  private static double ior(Fields material) throws SceneException {
    return material.get("ior", Value::positive, 1.5);
  }

  private static double roughness(Fields material, double otherwise) throws SceneException {
    return material.get("roughness", v -> v.between(0, 1), otherwise);
  }

  private static Texture image(Value value) throws SceneException {
    Fields image = value.fields();
    return new Texture.Image(image.get("path").picture(), image.get("size", Value::positive, 0.0));
  }

  private static Rgb color(Fields material, double otherwise) throws SceneException {
    return material.get("color", Value::color, Rgb.grey(otherwise));
  }

  private static Texture texture(Fields material) throws SceneException {
    Value color = material.find("color");
    if (color == null) {
      return GREY;
    }
    return color.isMapping()
        ? color.fields().type("texture", TEXTURES, List.of()).read(color)
        : new Texture.Plain(color.color());
  }

  private static Texture checker(Value value) throws SceneException {
    Fields checker = value.fields();
    List<Rgb> colors =
        checker.get(
            "colors",
            v -> v.list(2, 2, "colours", Value::color),
            List.of(Rgb.grey(0.8), Rgb.grey(0.1)));
    return new Texture.Checker(
        colors.get(0), colors.get(1), checker.get("size", Value::positive, 1.0));
  }
}
