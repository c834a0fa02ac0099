package nullcone.scene.camera;

import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.scene.Camera;
import nullcone.scene.Projection;
import nullcone.shape.Ray;

/** Makes the rays that leave a camera through a picture. */
public final class RayGenerator {
  private final Point eye;
  private final Vec3 forward;
  private final Vec3 right;
  private final Vec3 down;
  private final Projection projection;
  private final double centerX;
  private final double centerY;
  private final double pitchX;
  private final double pitchY;
  private final double halfField;
  private final double lensRadius;
  private final double focus;

  /** A pitch is the size of a pixel, in the units of the projection. */
  public RayGenerator(Camera camera, double centerX, double centerY, double pitchX, double pitchY) {
    eye = camera.from();
    forward = camera.forward();
    right = forward.cross(camera.up()).unit();
    down = forward.cross(right);
    projection = camera.projection();
    this.centerX = centerX;
    this.centerY = centerY;
    this.pitchX = pitchX;
    this.pitchY = pitchY;
    lensRadius = camera.aperture() / 2;
    focus = camera.focus();
    halfField = Math.toRadians(camera.field()) / 2;
  }

  /**
   * Aims a ray through a place in the picture, measured in pixels from its top left corner.
   *
   * @return false if there is no ray there: outside a fisheye's disc
   */
  public boolean aim(double x, double y, Ray ray) {
    double u = (x - centerX) * pitchX;
    double v = (y - centerY) * pitchY;
    switch (projection) {
      case PERSPECTIVE -> aim(0, 0, u, v, 1, ray);
      case ORTHOGRAPHIC -> aim(u, v, 0, 0, 1, ray);
      case STEREOGRAPHIC -> aim(0, 0, 2 * u, 2 * v, 1 - u * u - v * v, ray);
      case EQUIRECTANGULAR ->
          aim(0, 0, Math.sin(u) * Math.cos(v), Math.sin(v), Math.cos(u) * Math.cos(v), ray);
      case FISHEYE -> {
        double angle = Math.sqrt(u * u + v * v);
        double share = angle == 0 ? 1 : Math.sin(angle) / angle;
        aim(0, 0, share * u, share * v, Math.cos(angle), ray);
        return angle <= halfField;
      }
    }
    return true;
  }

  /** Gives an aimed ray the cone of a spot that is some fraction of a pixel wide. */
  public void setCone(double pixels, Ray ray) {
    double pitch = pixels * Math.abs(pitchY);
    double cosine = ray.dx() * forward.x() + ray.dy() * forward.y() + ray.dz() * forward.z();
    switch (projection) {
      case PERSPECTIVE -> ray.setCone(0, pitch * cosine * cosine);
      case ORTHOGRAPHIC -> ray.setCone(pitch, 0);
      case STEREOGRAPHIC -> ray.setCone(0, pitch * (1 + cosine));
      case EQUIRECTANGULAR, FISHEYE -> ray.setCone(0, pitch);
    }
  }

  /** Whether some things are out of focus. */
  public boolean hasLens() {
    return lensRadius > 0;
  }

  /** Moves an aimed ray to a point of the lens, given in the unit disc, keeping its focus. */
  public void defocus(double x, double y, Metric metric, Ray ray) {
    Vec3 shift = right.times(x * lensRadius).plus(down.times(y * lensRadius));
    if (!metric.isFlat()) {
      defocusAlongGeodesics(shift.x(), shift.y(), shift.z(), metric, ray);
      return;
    }
    Vec3 toFocus = ray.direction().times(focus / ray.direction().dot(forward));
    ray.set(ray.start().plus(shift), toFocus.minus(shift).unit());
  }

  /**
   * The lens and the surface in focus are planes of the space, at right angles to the central ray.
   * The focus is the length of that ray's chord.
   */
  private void defocusAlongGeodesics(double x, double y, double z, Metric metric, Ray ray) {
    Vec3 shift = new Vec3(x, y, z);
    Vec3 g = metric.invertedAntipode(eye);
    double across = g.dot(g) - g.dot(forward) * g.dot(forward);
    double inverse = Math.sqrt(Math.max(0, 1 / (focus * focus) - across)) - g.dot(forward);
    double depth = 2 * metric.arcTangent(metric.scale(eye) / 2 / Math.max(0, inverse));
    double sine = metric.sine(depth);
    double cosine = metric.cosine(depth) * ray.direction().dot(forward);
    double distance =
        metric.curvature() > 0
            ? Math.atan2(sine, cosine)
            : metric.arcTangent(Math.min(1, sine / cosine));
    Point sharp = metric.along(eye, ray.direction(), distance);
    Point start =
        shift.length() > 0
            ? metric.along(eye, shift.unit(), shift.length() * metric.scale(eye))
            : eye;
    Vec3 direction = metric.direction(start, sharp);
    ray.set(start.x(), start.y(), start.z(), direction.x(), direction.y(), direction.z());
  }

  /** From a start to the right of the eye and below it, in a direction right, down and ahead. */
  private void aim(double x, double y, double u, double v, double ahead, Ray ray) {
    Vec3 direction = forward.times(ahead).plus(right.times(u).plus(down.times(v)));
    ray.set(eye.plus(right.times(x).plus(down.times(y))), direction.unit());
  }

  /** The width of a pixel at a depth, for a perspective or an orthographic camera. */
  public double pixelWidth(double depth) {
    double pitch = Math.max(Math.abs(pitchX), Math.abs(pitchY));
    return projection == Projection.ORTHOGRAPHIC ? pitch : pitch * depth;
  }

  /** Whether the rays through the corners of a rectangle of the picture bound all its rays. */
  public boolean isLinear() {
    return !hasLens()
        && (projection == Projection.PERSPECTIVE || projection == Projection.ORTHOGRAPHIC);
  }
}
