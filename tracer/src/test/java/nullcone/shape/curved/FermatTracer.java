package nullcone.shape.curved;

import java.util.Optional;
import nullcone.accel.Bvh;
import nullcone.accel.RayPacket;
import nullcone.accel.Traversal;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.image.Rgb;
import nullcone.scene.Material;
import nullcone.scene.Scene;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;

/**
 * Traces light through a medium of index 2/(1 + kx²) by integrating Fermat's equation. It uses
 * nothing of curved space: surfaces are found along short straight chords of the path, and
 * reflection and refraction are vector algebra. It knows mirrors, emitters and separate glass.
 */
final class FermatTracer {
  private static final double STEP = 0.03;
  private static final int REFINEMENTS = 3;

  private final Scene scene;
  private final int curvature;
  private final Traversal chords;
  private final RayPacket packet = new RayPacket();
  private final Hit[] hit = Hit.array(1);

  /** A point of the path and its unit direction. */
  private record State(Vec3 x, Vec3 d) {
    State plus(State rate, double step) {
      return new State(x.plus(rate.x.times(step)), d.plus(rate.d.times(step)));
    }
  }

  /** The scene is read as flat, with the ball or the equator at radius 1. */
  FermatTracer(Scene scene, int curvature) {
    this.scene = scene;
    this.curvature = curvature;
    chords = Traversal.scalar(Bvh.build(scene.geometry(), 1), Kernels.sparse());
  }

  /** By arc length, the direction turns at the part of the gradient of ln n that lies across it. */
  private State rate(State at) {
    Vec3 gradient = at.x.times(-2 * curvature / (1 + curvature * at.x.dot(at.x)));
    return new State(at.d, gradient.minus(at.d.times(gradient.dot(at.d))));
  }

  private State advance(State at, double step) {
    State a = rate(at);
    State b = rate(at.plus(a, step / 2));
    State c = rate(at.plus(b, step / 2));
    State d = rate(at.plus(c, step));
    State next = at.plus(a, step / 6).plus(b, step / 3).plus(c, step / 3).plus(d, step / 6);
    return new State(next.x, next.d.unit());
  }

  private boolean crosses(State from, State to) {
    Vec3 chord = to.x.minus(from.x);
    packet.clear();
    packet.next().set(Point.ORIGIN.plus(from.x), chord.unit());
    packet.add(chord.length());
    return chords.nearest(packet, hit) != 0;
  }

  /** The first hit within a step, which is found again along ever shorter chords. */
  private Optional<State> search(State from, double step, int refinements) {
    State at = from;
    int parts = refinements == REFINEMENTS ? 4 : 12;
    for (int i = 0; i <= parts; i++) {
      State next = advance(at, step / parts);
      if (crosses(at, next)) {
        Optional<State> found =
            refinements == 0
                ? Optional.of(new State(hit[0].point().minus(Point.ORIGIN), at.d))
                : search(at, step / parts, refinements - 1);
        if (found.isPresent()) {
          return found;
        }
      }
      at = next;
    }
    return Optional.empty();
  }

  Rgb radiance(Point start, Vec3 direction, int depth) {
    State at = new State(start.minus(Point.ORIGIN), direction);
    for (double length = 0; curvature < 0 ? at.x.length() < 1 - 1e-4 : length < 2 * Math.PI; ) {
      double weight = 1 + curvature * at.x.dot(at.x);
      double step = STEP * (curvature < 0 ? Math.min(1, 12 * weight) : Math.sqrt(weight));
      Optional<State> found = search(at, step, REFINEMENTS);
      if (found.isPresent()) {
        return shade(found.get(), depth);
      }
      State next = advance(at, step);
      length += 2 * step / (1 + curvature * at.x.dot(next.x));
      at = next;
    }
    Vec3 sky = curvature < 0 ? at.x.unit() : direction;
    double[] rgb = new double[3];
    scene.lighting().background().toward(sky.x(), sky.y(), sky.z(), rgb);
    return new Rgb(rgb[0], rgb[1], rgb[2]);
  }

  private Rgb shade(State at, int depth) {
    Material material = scene.materialTable().materials().get(hit[0].material());
    Vec3 outwards = hit[0].geometricNormal();
    boolean enters = outwards.dot(at.d) < 0;
    Vec3 normal = enters ? outwards : outwards.times(-1);
    if (depth == scene.image().depth() || material instanceof Material.Emissive) {
      return material.finish().emission();
    }
    double cosine = -normal.dot(at.d);
    Point above = Point.ORIGIN.plus(at.x.plus(normal.times(1e-10)));
    Rgb mirrored = radiance(above, at.d.plus(normal.times(2 * cosine)), depth + 1);
    if (!(material instanceof Material.Glass glass)) {
      return mirrored.times(material.finish().reflection().max());
    }
    double eta = enters ? 1 / glass.ior() : glass.ior();
    double square = 1 - eta * eta * (1 - cosine * cosine);
    if (square < 0) {
      return mirrored;
    }
    double beyond = Math.sqrt(square);
    double s = (eta * cosine - beyond) / (eta * cosine + beyond);
    double p = (cosine - eta * beyond) / (cosine + eta * beyond);
    double reflectance = (s * s + p * p) / 2;
    Point below = Point.ORIGIN.plus(at.x.minus(normal.times(1e-10)));
    Vec3 through = at.d.times(eta).plus(normal.times(eta * cosine - beyond));
    return mirrored
        .times(reflectance)
        .plus(radiance(below, through, depth + 1).times(1 - reflectance));
  }
}
