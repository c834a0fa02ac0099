package nullcone.format.gltf;

import nullcone.image.Rgb;
import org.jspecify.annotations.Nullable;

/**
 * A material as a glTF file defines it.
 *
 * @param cutoff the alpha below which a {@link AlphaMode#MASK} surface is absent
 * @param metallicRoughnessMap has the roughness in its green channel and the metalness in its blue
 */
record GltfMaterial(
    Rgb color,
    double alpha,
    AlphaMode alphaMode,
    double cutoff,
    PbrSurface surface,
    @Nullable TextureReference colorMap,
    @Nullable TextureReference metallicRoughnessMap,
    @Nullable TextureReference emissionMap) {
  static final GltfMaterial MATT =
      new GltfMaterial(Rgb.WHITE, 1, AlphaMode.OPAQUE, 0, PbrSurface.MATT, null, null, null);

  enum AlphaMode {
    OPAQUE,
    MASK,
    BLEND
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
