package nullcone.conformal.group;

import java.util.ArrayList;
import java.util.List;
import nullcone.conformal.Metric;
import nullcone.conformal.space.Isometry;
import nullcone.conformal.space.Vec4;

/** A finite group of isometries that fix the origin, which grows as its generators are found. */
final class Stabilizer {
  private static final int MAX_ORDER = 10_000;

  /** A direction that lies on no likely axis or mirror, so its image identifies an element. */
  private static final Vec4 PROBE = new Vec4(0.457_311, 0.674_273, 0.579_847, 0);

  private final Tolerance tolerance;
  private final List<Isometry> generators = new ArrayList<>();
  private final List<Isometry> elements = new ArrayList<>();
  private final PointIndex<Isometry> index = new PointIndex<>();
  private double error;

  Stabilizer(Metric metric, Tolerance tolerance) {
    this.tolerance = tolerance;
    insert(Isometry.identity(metric));
  }

  /** Adds an element with all its products, and returns whether it was new. */
  boolean add(Isometry element) {
    error = Math.max(error, element.column(3).xyz().length());
    Isometry turn =
        Isometry.ofColumns(
                element.metric(),
                new Vec4(element.column(0).xyz(), 0),
                new Vec4(element.column(1).xyz(), 0),
                new Vec4(element.column(2).xyz(), 0),
                Vec4.ORIGIN)
            .orthonormalized();
    if (!insert(turn)) {
      return false;
    }
    generators.add(turn);
    for (int i = 0; i < elements.size(); i++) {
      for (Isometry generator : generators) {
        insert(elements.get(i).then(generator));
      }
    }
    return true;
  }

  private boolean insert(Isometry element) {
    Isometry known = index.putIfAbsent(element.apply(PROBE), tolerance.same(), element);
    if (known != null) {
      error = Math.max(error, known.difference(element));
      return false;
    }
    if (!elements.isEmpty()) {
      tolerance.requireFarFromIdentity(element);
    }
    elements.add(element);
    if (elements.size() > MAX_ORDER) {
      throw Tolerance.notDiscrete("more than " + MAX_ORDER + " of their products fix the origin");
    }
    return true;
  }

  List<Isometry> generators() {
    return generators;
  }

  List<Isometry> elements() {
    return elements;
  }

  /** The greatest difference so far between two matrices that were taken for one element. */
  double error() {
    return error;
  }
}
