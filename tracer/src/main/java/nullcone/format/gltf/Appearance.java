package nullcone.format.gltf;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import nullcone.conformal.Vec3;
import nullcone.format.gltf.GltfMaterial.AlphaMode;
import nullcone.image.Rgb;
import nullcone.scene.Material;
import nullcone.scene.Texture;
import org.jspecify.annotations.Nullable;

/**
 * The materials of one primitive's faces. A triangle interpolates either texture coordinates or
 * colours, so whatever else varies across it is replaced by its mean over the face.
 */
final class Appearance {
  /** A face of one colour is stored more compactly, but each such colour takes a material. */
  private static final int MOST_PLAIN_COLORS = 4096;

  /** The number of steps to which means are rounded, so that faces can share materials. */
  private static final double STEPS = 128;

  private final GltfFile file;
  private final GltfMaterial material;
  private final Vertices vertices;
  private final Topology topology;
  private final Map<Key, Material> materials = new HashMap<>();
  private final boolean tintsEmission;
  private PbrSurface surface;
  private Rgb color;
  private double textureAlpha = 1;
  private @Nullable Mapping mapping;
  private boolean interpolatesColors;

  private record Mapping(TextureReference map, Attribute coordinates, SampledTexture texture) {}

  private record Key(Rgb tint, double opacity, boolean interpolated) {}

  Appearance(
      GltfFile file,
      Textures textures,
      GltfMaterial material,
      Vertices vertices,
      Topology topology) {
    this.file = file;
    this.material = material;
    this.vertices = vertices;
    this.topology = topology;
    color = material.color();
    Rgb factors = mean(material.metallicRoughnessMap(), "metallic-roughness").color();
    Rgb glow = mean(material.emissionMap(), "emissive").color();
    surface = material.surface().times(factors.b(), factors.g(), glow);
    tintsEmission = Exporter.of(file) == Exporter.MOLSTAR && !surface.emission().isBlack();
    TextureReference map = material.colorMap();
    if (map != null && (topology.size() < 3 || surface.isGlass())) {
      color = PbrSurface.product(color, mean(map, "base colour").color());
    } else if (map != null) {
      mapping = mapping(textures, map);
    }
    if (mapping == null && topology.size() == 3 && !surface.isGlass() && !surface.isShinyMetal()) {
      interpolatesColors = !tintsEmission && colorsVary();
    }
    if (mapping != null || interpolatesColors) {
      allowVaryingColor();
    }
  }

  private @Nullable Attribute coordinates(TextureReference map) {
    Attribute coordinates = vertices.textureCoordinates(map.set());
    if (coordinates == null) {
      file.note("faces that have no texture coordinates are drawn without their texture");
    }
    return coordinates;
  }

  private TextureMean mean(@Nullable TextureReference map, String kind) {
    Attribute coordinates = map == null ? null : coordinates(map);
    if (map == null || coordinates == null) {
      return TextureMean.WHITE;
    }
    TextureMean mean = TextureMean.of(map, coordinates, topology);
    if (mean.colorVaries()) {
      file.note("some " + kind + " textures contribute only their mean over each primitive");
    }
    return mean;
  }

  private @Nullable Mapping mapping(Textures textures, TextureReference map) {
    Attribute coordinates = coordinates(map);
    if (coordinates == null) {
      return null;
    }
    double cutoff = 0;
    if (material.alphaMode() == AlphaMode.MASK) {
      cutoff = material.cutoff() > 0 ? material.cutoff() / material.alpha() : 0;
    } else if (material.alphaMode() == AlphaMode.BLEND && map.texture().picture().hasAlpha()) {
      TextureMean mean = TextureMean.of(map, coordinates, topology);
      cutoff = mean.translucent() ? 0 : 0.5;
      textureAlpha = mean.translucent() ? mean.alpha() : 1;
      file.note(
          mean.translucent()
              ? "a translucent texture gives its primitive one opacity, the mean of its alpha"
              : "a blended texture is opaque where its alpha is at least one half, and else absent");
    }
    SampledTexture texture = map.texture();
    return new Mapping(
        map, coordinates, texture.with(textures.cutAt(texture.picture(), cutoff), Rgb.WHITE));
  }

  private boolean colorsVary() {
    Rgb first = vertices.color(topology.corners()[0]);
    for (int vertex : topology.corners()) {
      if (!vertices.color(vertex).equals(first)) {
        return true;
      }
    }
    return false;
  }

  private void allowVaryingColor() {
    if (surface.unlit()) {
      file.note("unlit materials that have a texture or vertex colours are drawn lit");
    } else if (surface.isShinyMetal()) {
      file.note("a metal that has a texture is drawn as a glossy non-metal");
    }
    surface = surface.forVaryingColor();
  }

  /** What the textured materials need at a vertex, or null if there are none. */
  @Nullable Vec3 attribute(int vertex) {
    if (mapping != null) {
      return mapping.map.at(mapping.coordinates, vertex);
    }
    Rgb rgb = interpolatesColors ? vertices.color(vertex) : null;
    return rgb == null ? null : new Vec3(rgb.r(), rgb.g(), rgb.b());
  }

  /** The material of the face with these vertices, or null if it is invisible. */
  @Nullable Material face(int a, int b, int c) {
    double alpha = vertices.alpha(a);
    if (alpha != vertices.alpha(b) || alpha != vertices.alpha(c)) {
      alpha = Math.rint(STEPS * (alpha + vertices.alpha(b) + vertices.alpha(c)) / 3) / STEPS;
    }
    double opacity = material.opacity(alpha * textureAlpha);
    if (opacity == 0) {
      return null;
    }
    Rgb tint = vertices.color(a);
    boolean uniform = tint.equals(vertices.color(b)) && tint.equals(vertices.color(c));
    Key key;
    if (interpolatesColors && (!uniform || materials.size() >= MOST_PLAIN_COLORS)) {
      key = new Key(Rgb.WHITE, opacity, true);
    } else {
      Rgb sum = tint.plus(vertices.color(b)).plus(vertices.color(c));
      key = new Key(uniform ? tint : rounded(sum.times(1.0 / 3)), opacity, false);
    }
    return materials.computeIfAbsent(key, this::build);
  }

  /** Rounds in steps that look about equal, from dark to light. */
  private static Rgb rounded(Rgb rgb) {
    return new Rgb(rounded(rgb.r()), rounded(rgb.g()), rounded(rgb.b()));
  }

  private static double rounded(double level) {
    return Math.pow(Math.rint(STEPS * Math.sqrt(level)) / STEPS, 2);
  }

  private Material build(Key key) {
    Function<Rgb, Texture> texture = key.interpolated ? Texture.Corners::new : Texture.Plain::new;
    if (mapping != null) {
      SampledTexture sampled = mapping.texture;
      texture = tint -> sampled.with(sampled.picture(), tint);
    }
    PbrSurface tinted = tintsEmission ? surface.times(1, 1, key.tint) : surface;
    return material.sided(
        tinted.material(PbrSurface.product(color, key.tint), key.opacity, texture));
  }
}
