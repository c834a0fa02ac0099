package nullcone.shading;

import nullcone.image.Rgb;
import nullcone.shape.Ray;

/** A ray of a ray tree, with the share of what it sees that reaches the eye. */
final class Branch {
  final Ray ray = new Ray();
  double r;
  double g;
  double b;
  int depth;

  void start(Ray eye) {
    ray.set(eye.x(), eye.y(), eye.z(), eye.dx(), eye.dy(), eye.dz());
    r = 1;
    g = 1;
    b = 1;
    depth = 1;
  }

  /** Makes this the child of another, passing on {@code share × color + white} of its light. */
  void follow(Branch parent, Rgb color, double share, double white) {
    r = parent.r * (share * color.r() + white);
    g = parent.g * (share * color.g() + white);
    b = parent.b * (share * color.b() + white);
    depth = parent.depth + 1;
  }

  void show(Rgb color, Radiance sum) {
    sum.add(r * color.r(), g * color.g(), b * color.b());
  }

  boolean isFainterThan(double share) {
    return r < share && g < share && b < share;
  }
}
