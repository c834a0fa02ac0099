package nullcone.scene;

import nullcone.image.Rgb;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;

/** A colour that may vary over a surface. */
public sealed interface Texture {
  /** The colour at a hit on one of a geometry's shapes. */
  Rgb at(Geometry geometry, Hit hit);

  /** One colour everywhere. */
  record Plain(Rgb color) implements Texture {
    @Override
    public Rgb at(Geometry geometry, Hit hit) {
      return color;
    }
  }

  /** Squares of two colours. Round a sphere or cone the size is adjusted so that they meet up. */
  record Checker(Rgb even, Rgb odd, double size) implements Texture {
    @Override
    public Rgb at(Geometry geometry, Hit hit) {
      geometry.chart(hit);
      double round = hit.circumference();
      double side = round > 0 ? round / (2 * Math.max(1, Math.rint(round / size / 2))) : size;
      // A row of pixels may run exactly along an edge; rounding must not choose its colours.
      double nudge = hit.error() + 1e-9 * side;
      long squares =
          (long) Math.floor((hit.u() + nudge) / side) + (long) Math.floor((hit.v() + nudge) / side);
      return (squares & 1) == 0 ? even : odd;
    }
  }
}
