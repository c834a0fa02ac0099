package nullcone.format.gltf;

import nullcone.image.Rgb;
import nullcone.scene.Material;
import nullcone.scene.Texture;
import org.jspecify.annotations.Nullable;

/**
 * A material as a glTF file defines it.
 *
 * @param cutoff the alpha below which a {@link AlphaMode#MASK} surface is absent
 * @param doubleSided whether the back of a see-through face is drawn; an opaque one's always is
 * @param metallicRoughnessMap has the roughness in its green channel and the metalness in its blue
 */
record GltfMaterial(
    Rgb color,
    double alpha,
    AlphaMode alphaMode,
    double cutoff,
    boolean doubleSided,
    PbrSurface surface,
    @Nullable TextureReference colorMap,
    @Nullable TextureReference metallicRoughnessMap,
    @Nullable TextureReference emissionMap) {
  /** The material of a primitive that has vertex colours and names no material. */
  static GltfMaterial matt(Exporter exporter) {
    AlphaMode mode = exporter.isMolecularViewer() ? AlphaMode.BLEND : AlphaMode.OPAQUE;
    return new GltfMaterial(Rgb.WHITE, 1, mode, 0, false, PbrSurface.MATT, null, null, null);
  }

  enum AlphaMode {
    OPAQUE,
    MASK,
    BLEND
  }

  /** Whether light passes straight through one of the materials that this package makes. */
  static boolean isSeeThrough(@Nullable Material material) {
    return material instanceof Material.Imported imported && imported.finish().isTransparent();
  }

  /** One of this material's variants, without its back faces if those are not to be drawn. */
  Material sided(Material variant) {
    return !doubleSided && isSeeThrough(variant)
        ? new Material.Imported(variant.finish(), true)
        : variant;
  }

  /** The material of faces that have no texture and no vertex colours, times a tint. */
  Material plain(Rgb tint) {
    return sided(surface.material(PbrSurface.product(color, tint), opacity(1), Texture.Plain::new));
  }

  boolean hasTextures() {
    return colorMap != null || metallicRoughnessMap != null || emissionMap != null;
  }

  /** The opacity of a surface, given the alpha of its vertices and texture. */
  double opacity(double factor) {
    return switch (alphaMode) {
      case OPAQUE -> 1;
      case MASK -> alpha * factor < cutoff ? 0 : 1;
      case BLEND -> alpha * factor;
    };
  }
}
