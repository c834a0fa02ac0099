package nullcone.shape.envelope;

import java.util.List;
import java.util.stream.Stream;
import nullcone.conformal.Circle;
import nullcone.conformal.Line;
import nullcone.conformal.Point;
import nullcone.conformal.Sphere;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.shape.Bounds;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Primitive;
import nullcone.shape.Ray;
import nullcone.shape.Region;
import nullcone.shape.Shape;
import nullcone.shape.SurfaceUv;

/**
 * A torus, cylinder or cone under any versor: a Dupin cyclide. It is an envelope of spheres, which
 * computes its own intersections and passes the tangent sphere at the hit to the kernels.
 */
public final class Cyclide implements Primitive {
  /** An infinite shape is intersected out to this multiple of its own radius. */
  private static final double INFINITE_EXTENT = 1e9;

  private final Envelope envelope;
  private final Versor toWorld;
  private final Versor toLocal;
  private final Bounds bounds;

  /**
   * The centre of a bounding sphere. Each ray is parametrised from its nearest point to this
   * centre.
   */
  private final Point boundingCenter;

  private final double boundingRadius;
  private final boolean farFromPole;

  Cyclide(Envelope envelope, Versor toWorld) {
    this.envelope = envelope;
    this.toWorld = toWorld;
    toLocal = toWorld.inverse();
    Bounds local = envelope.bounds();
    Point pole = toWorld.pole();
    double radius = local.diagonal().length() / 2;
    farFromPole =
        local.isFinite()
            && (toWorld.isSimilarity() || pole.minus(local.center()).length() > 2 * radius);
    double stretch = toWorld.linear(new Vec3(1, 0, 0)).length();
    if (farFromPole) {
      Sphere ball = (Sphere) toWorld.image(new Sphere(local.center(), 1.01 * radius)).surface();
      boundingCenter = ball.center();
      boundingRadius = ball.radius();
      bounds = local.under(toWorld);
    } else if (toWorld.isSimilarity()) {
      boundingCenter = toWorld.apply(Point.ORIGIN);
      boundingRadius = INFINITE_EXTENT * stretch * local.max().x();
      bounds = Bounds.EVERYTHING;
    } else {
      // A point at least some distance d from the pole maps to within 1/d of the target, times the
      // scale.
      double clearance = envelope.clearance(pole);
      double minGap = local.max().x() / INFINITE_EXTENT;
      boundingCenter = toWorld.target();
      boundingRadius = 1.01 * stretch / Math.max(minGap, clearance);
      Bounds ball =
          clearance > minGap
              ? Bounds.around(
                  boundingCenter, new Vec3(boundingRadius, boundingRadius, boundingRadius))
              : Bounds.EVERYTHING;
      bounds = ball.intersection(local.under(toWorld));
    }
  }

  /** The torus of a given minor radius around a circle. */
  public static Cyclide torus(Circle circle, double minor) {
    return new Cyclide(
        new Envelope.Ring(circle.radius(), minor), Versor.frame(circle.center(), circle.normal()));
  }

  /** The infinite tube around a line. */
  public static Cyclide tube(Line line, double radius) {
    Point nearest = Point.ORIGIN.plus(line.direction().cross(line.moment()));
    return new Cyclide(
        new Envelope.Taper(radius, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
        Versor.frame(nearest, line.direction()));
  }

  /** The solid region inside the tube. */
  public Region inside() {
    Region local =
        new Region() {
          @Override
          public boolean contains(double x, double y, double z) {
            return envelope.signedDistance(x, y, z) < 0 && envelope.covers(x, y, z);
          }

          @Override
          public Bounds bounds() {
            return envelope.bounds();
          }
        };
    return local.transformed(toWorld);
  }

  @Override
  public double distance(Ray ray, double after, Kernels kernels) {
    if (ray.isCurved()) {
      return alongArc(ray, after, kernels);
    }
    Vec3 offset = ray.start().minus(boundingCenter);
    double middle = -offset.dot(ray.direction());
    Vec3 nearest = offset.plus(ray.direction().times(middle));
    if (nearest.dot(nearest) > boundingRadius * boundingRadius
        || middle + boundingRadius <= after) {
      return Kernels.MISS;
    }
    Vec3 fromPole = nearest.plus(boundingCenter.minus(toLocal.pole()));
    QuarticSolver quartic = ray.quartic();
    quartic.aim(envelope, toLocal, fromPole.x(), fromPole.y(), fromPole.z(), ray, farFromPole);
    return quartic.first(-boundingRadius, boundingRadius, middle, after);
  }

  /** Solves along each part of an arc that lies within the bounding sphere. */
  private double alongArc(Ray ray, double after, Kernels kernels) {
    Point center = boundingCenter;
    double end = ray.arc().end();
    double found = Kernels.MISS;
    for (double from = 0, to; from < end && found == Kernels.MISS; from = to) {
      to =
          Math.min(
              end,
              kernels.meetSphere(ray, center.x(), center.y(), center.z(), boundingRadius, from));
      if (to > after
          && ray.arc().pointAt((from + to) / 2).minus(center).length() < boundingRadius) {
        double middle =
            Math.max(from, Math.min(to, center.minus(ray.start()).dot(ray.direction())));
        ray.arcSolver().aim(envelope, toLocal, ray, middle, farFromPole);
        found = ray.arcSolver().first(from - middle, to - middle, middle, after);
      }
    }
    return found;
  }

  @Override
  public void describe(Ray ray, double distance, Kernels kernels, Hit hit) {
    hit.place(ray, distance, 0);
    Point local = toLocal.apply(hit.point());
    double magnification = toWorld.magnification(local);
    double size = magnification * (local.magnitude() + toWorld.pole().magnitude());
    hit.addError(Hit.ROUNDING * (size + boundingCenter.magnitude() + toWorld.target().magnitude()));
    // Java allocates a vector that may come from either of two methods, but not its components.
    double x;
    double y;
    double z;
    if (envelope instanceof Envelope.Ring ring) {
      Vec3 ofRing = ring.spoke(local);
      x = ofRing.x();
      y = ofRing.y();
      z = ofRing.z();
    } else {
      Vec3 ofOther = envelope.spoke(local);
      x = ofOther.x();
      y = ofOther.y();
      z = ofOther.z();
    }
    Vec3 spoke = new Vec3(x, y, z);
    double radius = spoke.length();
    if (radius == 0) {
      hit.setNormal(-ray.dx(), -ray.dy(), -ray.dz());
      return;
    }
    // An inversion adds to the tangent sphere's curvature, and may flatten it or turn it inside
    // out.
    Vec3 u = local.minus(toWorld.pole());
    double bend = toWorld.isSimilarity() ? 1 : 1 - 2 * spoke.dot(u) / u.dot(u);
    double growth = magnification / Math.max(1e-12, Math.abs(bend));
    Vec3 image = toWorld.direction(local, spoke).times(Math.copySign(growth, bend));
    kernels.touchEnvelope(image.x(), image.y(), image.z(), hit);
    if (bend < 0) {
      hit.flip();
    }
  }

  /**
   * u is the arc length around the axis. v is the arc length around a torus's tube, or the height
   * along a cylinder or cone.
   */
  @Override
  public void uv(double x, double y, double z, SurfaceUv uv) {
    Point p = toLocal.apply(new Point(x, y, z));
    double angle = Math.atan2(p.y(), p.x());
    double axisDistance = Math.sqrt(p.x() * p.x() + p.y() * p.y());
    if (envelope instanceof Envelope.Ring ring) {
      double tubeAngle = Math.atan2(p.z(), axisDistance - ring.major());
      uv.set(ring.major() * angle, ring.minor() * tubeAngle);
      uv.cover(0, 0, 2 * Math.PI * ring.major(), 2 * Math.PI * ring.minor(), 2);
    } else if (envelope instanceof Envelope.Taper taper) {
      uv.set(taper.radius() * angle, p.z());
      uv.cover(0, 0, 2 * Math.PI * taper.radius(), 0, 1);
    }
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }

  @Override
  public List<Shape> images(Versor versor) {
    return List.of(new Cyclide(envelope, toWorld.then(versor)));
  }

  /**
   * For a torus: the spheres that touch its outer and inner equators, and two balls of the minor
   * radius on the axis, a major radius from the centre. Every symmetry of the torus permutes these,
   * including the inversion that maps it to itself. For an infinite tube: three balls on the axis.
   */
  @Override
  public List<Surface> landmarks() {
    double width = envelope.bounds().max().x();
    Stream<Sphere> local =
        envelope instanceof Envelope.Ring ring
            ? Stream.of(
                new Sphere(0, 0, -ring.major(), ring.minor()),
                new Sphere(0, 0, ring.major(), ring.minor()),
                new Sphere(0, 0, 0, width),
                new Sphere(0, 0, 0, Math.abs(ring.major() - ring.minor())))
            : Stream.of(-width, 0.0, width).map(z -> new Sphere(0, 0, z, width));
    return local.map(sphere -> toWorld.image(sphere).surface()).toList();
  }
}
