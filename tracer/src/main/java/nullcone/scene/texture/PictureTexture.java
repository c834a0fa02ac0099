package nullcone.scene.texture;

import nullcone.image.MipMap;
import nullcone.image.Picture;
import nullcone.scene.Texture;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.SurfaceUv;
import nullcone.shape.UvFootprint;
import nullcone.shape.csg.CutOutMask;

/**
 * A texture that lays a picture over a surface. Where the picture is transparent, the surface is
 * cut out.
 */
public interface PictureTexture extends Texture, CutOutMask {
  /** The picture. */
  Picture picture();

  /** Changes a surface's own coordinates into the picture's: from 0 to 1 across it, and up it. */
  void toPicture(SurfaceUv uv);

  /** Anisotropic filtering: several taps along the footprint, each from a MIP map. */
  @Override
  default void at(Geometry geometry, Hit hit, double[] rgb) {
    // A constant of this interface would become public API through Texture.Image.
    int maxTaps = 8;
    Picture picture = picture();
    SurfaceUv uv = hit.uv(geometry);
    toPicture(uv);
    double[] sum = uv.clearedSum();
    if (hit.footprintExceeds(1.0 / Math.max(picture.width(), picture.height()))) {
      UvFootprint footprint = hit.footprint(geometry);
      footprint.scale(picture.width(), picture.height());
      int taps =
          footprint.length() > 1 ? footprint.taps((int) Math.min(maxTaps, footprint.length())) : 1;
      double pixels = Math.max(footprint.tapWidth(taps), footprint.tapHeight(taps));
      for (int tap = 0; tap < taps; tap++) {
        double across = uv.u() + footprint.tapU(tap, taps) / picture.width();
        double up = uv.v() + footprint.tapV(tap, taps) / picture.height();
        picture.mipMap().addMean(across, 1 - up, pixels, uv.wrapsU(), uv.wrapsV(), sum);
      }
    } else {
      MipMap.addBilinear(picture, uv.u(), 1 - uv.v(), uv.wrapsU(), uv.wrapsV(), 1, sum);
    }
    for (int c = 0; c < 3; c++) {
      rgb[c] = sum[3] > 0 ? Math.max(0, sum[c] / sum[3]) : 0;
    }
  }

  @Override
  default boolean covers(SurfaceUv uv) {
    toPicture(uv);
    double[] sum = uv.clearedSum();
    MipMap.addBilinear(picture(), uv.u(), 1 - uv.v(), uv.wrapsU(), uv.wrapsV(), 1, sum);
    return sum[3] >= 0.5;
  }
}
