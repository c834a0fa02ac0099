package nullcone.scene;

import nullcone.conformal.Vec3;
import nullcone.image.Rgb;

/**
 * Light that depends only on how far a direction points up: a sky, or a plain colour.
 *
 * @param up of length 1
 */
public record Gradient(Rgb bottom, Rgb horizon, Rgb top, Vec3 up) implements Sky {
  /** The same colour in every direction. */
  public static Gradient of(Rgb color) {
    return new Gradient(color, color, color, new Vec3(0, 1, 0));
  }

  @Override
  public void toward(double x, double y, double z, double[] rgb) {
    double height = x * up.x() + y * up.y() + z * up.z();
    Rgb pole = height < 0 ? bottom : top;
    double share = Math.abs(height);
    rgb[0] = horizon.r() + share * (pole.r() - horizon.r());
    rgb[1] = horizon.g() + share * (pole.g() - horizon.g());
    rgb[2] = horizon.b() + share * (pole.b() - horizon.b());
  }

  @Override
  public Gradient ambient() {
    return this;
  }
}
