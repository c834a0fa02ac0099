package nullcone.format.gltf;

import nullcone.conformal.Vec3;
import nullcone.format.text.SourceFile;

/**
 * A material's use of a texture.
 *
 * @param set which of a primitive's sets of texture coordinates it uses
 * @param rowU the transformed u is the dot product of this with (u, v, 1), and so for {@code rowV}
 */
record TextureReference(SampledTexture texture, int set, Vec3 rowU, Vec3 rowV) {
  /** A vertex's place in the picture. In glTF v runs down a picture, and here it runs up. */
  Vec3 at(Attribute coordinates, int vertex) {
    Vec3 uv = new Vec3(coordinates.get(vertex, 0), coordinates.get(vertex, 1), 1);
    Vec3 mapped = new Vec3(rowU.dot(uv), 1 - rowV.dot(uv), 0);
    return mapped.length() <= SourceFile.LARGEST_NUMBER ? mapped : new Vec3(0, 0, 0);
  }
}
