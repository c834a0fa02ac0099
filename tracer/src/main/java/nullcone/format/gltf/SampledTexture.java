package nullcone.format.gltf;

import de.javagl.jgltf.model.GltfConstants;
import nullcone.image.Picture;
import nullcone.image.Rgb;
import nullcone.scene.texture.PictureTexture;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.SurfaceUv;

/**
 * A picture times a tint, with the wrap modes of a glTF sampler.
 *
 * @param nearest whether magnified texels are squares, instead of being interpolated
 */
record SampledTexture(Picture picture, Rgb tint, int wrapS, int wrapT, boolean nearest)
    implements PictureTexture {
  SampledTexture with(Picture other, Rgb otherTint) {
    return new SampledTexture(other, otherTint, wrapS, wrapT, nearest);
  }

  @Override
  public void at(Geometry geometry, Hit hit, double[] rgb) {
    PictureTexture.super.at(geometry, hit, rgb);
    rgb[0] *= tint.r();
    rgb[1] *= tint.g();
    rgb[2] *= tint.b();
  }

  @Override
  public void toPicture(SurfaceUv uv) {
    uv.remap(
        uv.u() - wrap(uv.u(), wrapS, picture.width()),
        uv.v() - wrap(uv.v(), wrapT, picture.height()),
        1,
        1,
        repeats(wrapT) ? 2 : repeats(wrapS) ? 1 : 0);
  }

  /** The column of the texel at a coordinate. */
  int column(double u) {
    return texel(wrap(u, wrapS, picture.width()), picture.width());
  }

  /** The row of the texel at a coordinate, which runs up the picture. */
  int row(double v) {
    return picture.height() - 1 - texel(wrap(v, wrapT, picture.height()), picture.height());
  }

  private static boolean repeats(int mode) {
    return mode != GltfConstants.GL_CLAMP_TO_EDGE && mode != GltfConstants.GL_MIRRORED_REPEAT;
  }

  private static int texel(double coordinate, int texels) {
    return Math.min(texels - 1, (int) (coordinate * texels));
  }

  /** Brings a coordinate into the range from 0 to 1. */
  private double wrap(double coordinate, int mode, int texels) {
    double inside = coordinate - Math.floor(coordinate);
    if (!repeats(mode)) {
      double folded =
          mode == GltfConstants.GL_MIRRORED_REPEAT
              ? Math.abs(coordinate - 2 * Math.rint(coordinate / 2))
              : coordinate;
      inside = Math.max(0.5 / texels, Math.min(1 - 0.5 / texels, folded));
    }
    return nearest ? (texel(inside, texels) + 0.5) / texels : inside;
  }
}
