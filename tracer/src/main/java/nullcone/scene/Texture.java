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
      hit.chart(geometry);
      double width = fit(hit.circumference(), size);
      double height = fit(hit.girth(), width);
      // A row of pixels may run exactly along an edge; rounding must not choose its colours.
      double nudge = hit.error() + 1e-9 * width;
      long squares =
          (long) Math.floor((hit.u() + nudge) / width)
              + (long) Math.floor((hit.v() + nudge) / height);
      return (squares & 1) == 0 ? even : odd;
    }

    private static double fit(double round, double side) {
      return round > 0 ? round / (2 * Math.max(1, Math.rint(round / side / 2))) : side;
    }
  }
}
