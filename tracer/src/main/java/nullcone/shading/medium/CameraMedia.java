package nullcone.shading.medium;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nullcone.accel.RayPacket;
import nullcone.accel.Traversal;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.shape.Hit;
import nullcone.shape.Ray;
import org.jspecify.annotations.Nullable;

/** Finds the solids that camera rays start inside, as under water. Each thread has its own. */
final class CameraMedia {
  /** With their opposites, these leave any half-space. None lies along an axis or a diagonal. */
  private static final List<Vec3> PROBES =
      List.of(
          new Vec3(0.13, 0.97, 0.21).unit(),
          new Vec3(0.95, -0.17, 0.29).unit(),
          new Vec3(-0.31, -0.19, 0.93).unit());

  private final SceneMedia scene;
  private final Traversal traversal;
  private final Crossings crossings;
  private final RayPacket single = new RayPacket();
  private final Hit[] hit = Hit.array(1);
  private final RayPacket offsets = new RayPacket();
  private final int[] owners = new int[RayPacket.CAPACITY];
  private final double[] lengths = new double[RayPacket.CAPACITY];
  private @Nullable MediumStack atCenter;

  /** A solid that a probe left without having entered it. */
  private record Enclosing(long solid, Medium medium, double size, double distance) {}

  CameraMedia(SceneMedia scene, Traversal traversal) {
    this.scene = scene;
    this.traversal = traversal;
    crossings = new Crossings(scene, traversal);
  }

  /**
   * Fills in each ray's stack. The rays of an orthographic camera or a lens start away from the
   * camera's centre, and take account of the surfaces between the two points.
   */
  void start(RayPacket rays, MediumStack[] stacks) {
    if (atCenter == null) {
      atCenter = scene.aroundCamera(this::findEnclosing);
    }
    offsets.clear();
    for (int i = 0; i < rays.size(); i++) {
      stacks[i].copy(atCenter);
      Ray ray = rays.ray(i);
      Point center = scene.camera;
      if (ray.x() != center.x() || ray.y() != center.y() || ray.z() != center.z()) {
        Vec3 direction = scene.metric.direction(center, ray.start());
        offsets
            .next()
            .set(center.x(), center.y(), center.z(), direction.x(), direction.y(), direction.z());
        owners[offsets.size()] = i;
        double length = scene.metric.distance(center, ray.start());
        lengths[offsets.add(length)] = length;
      }
    }
    for (long rest = offsets.size() == 0 ? 0 : traversal.blocked(offsets);
        rest != 0;
        rest &= rest - 1) {
      int at = Long.numberOfTrailingZeros(rest);
      single.ray(0).set(scene.camera, offsets.ray(at).direction());
      for (double left = lengths[at]; advance(left); left -= hit[0].distance()) {
        update(stacks[owners[at]]);
      }
    }
  }

  /** Moves the single ray past its next surfaces, if it reaches any within a distance. */
  private boolean advance(double limit) {
    Ray ray = single.ray(0);
    single.clear();
    single.add(limit);
    if (traversal.nearest(single, hit) == 0) {
      return false;
    }
    crossings.gather(ray, hit[0], traversal.tied() != 0);
    crossings.choose(0, ray);
    hit[0].leave(ray, ray.dx(), ray.dy(), ray.dz(), ray);
    return true;
  }

  private void update(MediumStack stack) {
    for (int i = 0; i < crossings.size(); i++) {
      Crossings.Crossing crossing = crossings.get(i);
      if (crossing.closed && crossing.enters) {
        stack.push(crossing.solid, crossing.medium);
      } else if (crossing.closed) {
        stack.remove(crossing.solid);
      }
    }
  }

  /** The largest solid is taken to have been entered first. */
  private MediumStack findEnclosing() {
    Map<Long, Enclosing> found = new HashMap<>();
    for (Vec3 direction : PROBES) {
      probe(direction, found);
      probe(direction.times(-1), found);
    }
    MediumStack stack = new MediumStack();
    found.values().stream()
        .sorted(
            Comparator.comparingDouble(Enclosing::size)
                .thenComparingDouble(Enclosing::distance)
                .reversed()
                .thenComparing(Enclosing::medium, Medium.ORDER))
        .forEach(enclosing -> stack.push(enclosing.solid, enclosing.medium));
    return stack;
  }

  private void probe(Vec3 direction, Map<Long, Enclosing> found) {
    Set<Long> seen = new HashSet<>();
    single.ray(0).set(scene.camera, direction);
    double distance = 0;
    while (advance(traversal.range() - distance)) {
      distance += hit[0].distance();
      for (int i = 0; i < crossings.size(); i++) {
        Crossings.Crossing crossing = crossings.get(i);
        if (crossing.closed && seen.add(crossing.solid) && !crossing.enters) {
          found.putIfAbsent(
              crossing.solid,
              new Enclosing(crossing.solid, crossing.medium, crossings.size(crossing), distance));
        }
      }
    }
  }
}
