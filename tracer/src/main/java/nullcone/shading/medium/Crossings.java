package nullcone.shading.medium;

import java.util.Arrays;
import nullcone.accel.CoincidentHits;
import nullcone.accel.Traversal;
import nullcone.shape.Hit;
import nullcone.shape.Ray;
import nullcone.shape.solid.SolidTable;

/**
 * The surfaces that a ray crosses at one point, sorted into the opaque one, the media that it
 * leaves and those that it enters. The result does not depend on the order of the scene's objects.
 */
final class Crossings {
  static final int NONE = -1;

  private final SceneMedia scene;
  private final CoincidentHits hits;
  private Crossing[] crossings = {};
  private int count;
  private int opaque;

  /** One transparent surface. It is scratch space. */
  static final class Crossing {
    /** Its index among the coincident hits. */
    int hit;

    Medium medium = Medium.AIR;
    boolean enters;

    /** Whether it bounds a solid. If not, it is an open surface. */
    boolean closed;

    /** Tells its solid from all others, or an open surface's material from all others. */
    long solid;

    /** Whether the same solid is left and entered here, which changes nothing. */
    boolean cancelled;
  }

  Crossings(SceneMedia scene, Traversal traversal) {
    this.scene = scene;
    hits = traversal.coincidentHits();
  }

  /** Finds and sorts the surfaces at a ray's nearest hit. */
  void gather(Ray ray, Hit nearest, boolean tied) {
    hits.gather(ray, nearest, tied);
    count = 0;
    opaque = NONE;
    for (int i = 0; i < hits.size(); i++) {
      Medium medium = scene.medium(hits.get(i));
      if (medium != null) {
        if (!medium.oneSided || hits.get(i).isEnteredBy(ray)) {
          add(i, medium, ray);
        }
      } else if (opaque == NONE) {
        opaque = i;
      }
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (!crossings[i].cancelled) {
        swap(i, kept);
        for (int at = kept++; at > 0 && precedes(crossings[at], crossings[at - 1]); at--) {
          swap(at, at - 1);
        }
      }
    }
    count = kept;
  }

  /** A solid that is hit more than once, as on an edge between its faces, counts once. */
  private void add(int index, Medium medium, Ray ray) {
    if (count == crossings.length) {
      crossings = Arrays.copyOf(crossings, count + 1);
      crossings[count] = new Crossing();
    }
    Hit hit = hits.get(index);
    Crossing added = crossings[count];
    added.hit = index;
    added.medium = medium;
    added.enters = hit.isEnteredBy(ray);
    added.closed = false;
    added.solid = hit.material();
    added.cancelled = false;
    if (medium.isGlass) {
      identify(hit, added);
    }
    for (int i = 0; i < count; i++) {
      if (crossings[i].solid == added.solid && crossings[i].closed == added.closed) {
        crossings[i].cancelled |= crossings[i].enters != added.enters;
        return;
      }
    }
    count++;
  }

  private void identify(Hit hit, Crossing crossing) {
    SolidTable solids = scene.solids(hit);
    int solid = solids.solid(hit.localShape());
    if (solid != SolidTable.NONE) {
      crossing.closed = true;
      // All the planes of one glass bound one solid, so that two which face apart make a slab.
      boolean plane = solids.isLoneAndInfinite(hit.localShape());
      crossing.solid = hit.key(plane ? Integer.MIN_VALUE + hit.material() : solid);
      // A ray that is folded inside a solid comes out of another image of it.
      crossing.solid = scene.tiled ? hit.material() : crossing.solid;
      crossing.enters ^= solids.facesInwards(hit.localShape());
    }
  }

  /** Exits come before entries. Of solids entered together, the smallest is the innermost. */
  private boolean precedes(Crossing one, Crossing other) {
    if (one.enters != other.enters) {
      return other.enters;
    }
    double larger = size(one) - size(other);
    return Math.abs(larger) > 0 ? larger > 0 : Medium.ORDER.compare(one.medium, other.medium) < 0;
  }

  /** The size of a crossing's solid, or 0 for an open surface. */
  double size(Crossing crossing) {
    Hit hit = hits.get(crossing.hit);
    return crossing.closed ? hit.localScale() * scene.solids(hit).size(hit.localShape()) : 0;
  }

  private void swap(int one, int other) {
    Crossing kept = crossings[one];
    crossings[one] = crossings[other];
    crossings[other] = kept;
  }

  /** The number of transparent surfaces. */
  int size() {
    return count;
  }

  Crossing get(int index) {
    return crossings[index];
  }

  /** The index of an opaque surface among the coincident hits, or {@link #NONE}. */
  int opaque() {
    return opaque;
  }

  /**
   * Turns the nearest hit into one of the coincident ones, so that rays which leave it clear them
   * all.
   */
  void choose(int hit, Ray ray) {
    hits.choose(hit, ray);
  }
}
