package nullcone.format.gltf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nullcone.format.gltf.GltfMaterial.AlphaMode;
import nullcone.format.text.SourceFile;
import nullcone.image.Rgb;
import org.jspecify.annotations.Nullable;

/** Reads the materials of a glTF file, with their extensions. A flawed value takes its default. */
final class Materials {
  /** The reflectance of a non-metal at normal incidence. */
  private static final double DIELECTRIC = 0.04;

  private static final double MAX_IOR = 100;

  private final GltfFile file;
  private final Textures textures;
  private final Map<String, GltfMaterial> read = new HashMap<>();

  Materials(GltfFile file, Textures textures) {
    this.file = file;
    this.textures = textures;
  }

  /** Whether the file's colours are sRGB, although glTF's are linear. If so, there is a warning. */
  static boolean hasSrgbColors(GltfFile file) {
    boolean srgb = Exporter.of(file) == Exporter.CHIMERAX;
    if (srgb) {
      file.note("ChimeraX writes its screen colours unconverted, so they are read as sRGB");
    }
    return srgb;
  }

  static Rgb decoded(Rgb srgb) {
    return new Rgb(Rgb.linear(srgb.r()), Rgb.linear(srgb.g()), Rgb.linear(srgb.b()));
  }

  /** The material to which a value refers, or null if there is none. */
  @Nullable GltfMaterial get(Entry reference) {
    try {
      if (reference.exists()) {
        Entry entry = file.follow(reference, "materials");
        return read.computeIfAbsent(entry.path(), path -> read(entry));
      }
    } catch (InvalidEntryException e) {
      file.flaw(e.reason(), "its faces are drawn plain");
    }
    return null;
  }

  private GltfMaterial read(Entry entry) {
    Entry legacy = file.object(entry.extension("KHR_materials_pbrSpecularGlossiness"));
    Entry pbr = file.object(entry.get("pbrMetallicRoughness"));
    boolean byGloss = legacy.exists();
    double[] rgba =
        file.numbers(
            byGloss ? legacy.get("diffuseFactor") : pbr.get("baseColorFactor"), 1, 1, 1, 1);
    Rgb color = limited(new Rgb(rgba[0], rgba[1], rgba[2]));
    double metallic = file.fraction(pbr.get("metallicFactor"), 1);
    double roughness = file.fraction(pbr.get("roughnessFactor"), 1);
    if (byGloss) {
      // A metal in this older model is black, and has its colour in its reflections.
      Rgb specular = limited(file.color(legacy.get("specularFactor"), 1));
      boolean metal = color.max() < DIELECTRIC && specular.max() > DIELECTRIC;
      color = metal ? specular : color;
      metallic = metal ? 1 : 0;
      roughness = 1 - file.fraction(legacy.get("glossinessFactor"), 1);
    }
    TextureReference emissionMap = textures.read(entry.get("emissiveTexture"), true);
    noteUnusedMaps(entry, legacy);
    GltfMaterial material =
        new GltfMaterial(
            hasSrgbColors(file) ? decoded(color) : color,
            Math.max(0, Math.min(1, rgba[3])),
            Exporter.of(file) == Exporter.MOLSTAR
                ? AlphaMode.BLEND
                : alphaMode(entry.get("alphaMode")),
            file.number(entry.get("alphaCutoff"), 0.5),
            entry.get("doubleSided").json().asBoolean(),
            surface(entry, metallic, roughness),
            textures.read(
                byGloss ? legacy.get("diffuseTexture") : pbr.get("baseColorTexture"), true),
            byGloss ? null : textures.read(pbr.get("metallicRoughnessTexture"), false),
            emissionMap);
    return emissionMap != null && color.isBlack() && !material.surface().emission().isBlack()
        ? asUnlit(material)
        : material;
  }

  /** A black material with an emissive texture shows only that texture, as an unlit one would. */
  private static GltfMaterial asUnlit(GltfMaterial material) {
    return new GltfMaterial(
        limited(material.surface().emission()),
        material.alpha(),
        material.alphaMode(),
        material.cutoff(),
        material.doubleSided(),
        PbrSurface.UNLIT,
        material.emissionMap(),
        null,
        null);
  }

  static Rgb limited(Rgb color) {
    return new Rgb(
        Math.max(0, Math.min(1, color.r())),
        Math.max(0, Math.min(1, color.g())),
        Math.max(0, Math.min(1, color.b())));
  }

  private AlphaMode alphaMode(Entry entry) {
    for (AlphaMode mode : AlphaMode.values()) {
      if (mode.name().equalsIgnoreCase(entry.json().asText())) {
        return mode;
      }
    }
    if (entry.exists()) {
      file.flaw(entry.path() + " must be OPAQUE, MASK or BLEND", "it is ignored");
    }
    return AlphaMode.OPAQUE;
  }

  private PbrSurface surface(Entry entry, double metallic, double roughness) {
    double ior = file.number(entry.extension("KHR_materials_ior").get("ior"), 0);
    Entry specular = entry.extension("KHR_materials_specular");
    Entry strength = entry.extension("KHR_materials_emissive_strength").get("emissiveStrength");
    return new PbrSurface(
        metallic,
        roughness,
        ior >= 1 ? Math.min(ior, MAX_IOR) : PbrSurface.DEFAULT_IOR,
        file.fraction(specular.get("specularFactor"), 1)
            * file.color(specular.get("specularColorFactor"), 1).max(),
        file.color(entry.get("emissiveFactor"), 0).times(Math.max(0, file.number(strength, 1))),
        file.fraction(entry.extension("KHR_materials_transmission").get("transmissionFactor"), 0),
        absorption(entry.extension("KHR_materials_volume")),
        entry.extension("KHR_materials_unlit").exists());
  }

  /** Beer's law: white light has the attenuation colour after the attenuation distance. */
  private Rgb absorption(Entry volume) {
    double distance = file.number(volume.get("attenuationDistance"), 0);
    Rgb left = limited(file.color(volume.get("attenuationColor"), 1));
    return distance < SourceFile.SMALLEST_LENGTH
        ? Rgb.BLACK
        : new Rgb(depth(left.r()), depth(left.g()), depth(left.b())).times(1 / distance);
  }

  private static double depth(double transmittance) {
    return Math.log(1 / Math.max(1e-6, transmittance));
  }

  /** Occlusion maps are not among these, because the tracer works out occlusion for itself. */
  private void noteUnusedMaps(Entry entry, Entry legacy) {
    Entry specular = entry.extension("KHR_materials_specular");
    for (Entry map :
        List.of(
            entry.get("normalTexture"),
            legacy.get("specularGlossinessTexture"),
            specular.get("specularTexture"),
            specular.get("specularColorTexture"),
            entry.extension("KHR_materials_transmission").get("transmissionTexture"))) {
      if (map.exists()) {
        file.flaw(map.path() + " is a kind of map that is not drawn", "the map is left out");
      }
    }
  }
}
