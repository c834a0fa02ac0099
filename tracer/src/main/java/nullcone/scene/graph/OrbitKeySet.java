package nullcone.scene.graph;

import static nullcone.scene.graph.OrbitKey.FEATURES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import nullcone.conformal.Versor;
import nullcone.scene.graph.OrbitGrid.Query;

/**
 * The members of an orbit that have been found so far, as a set in which near matches count as one.
 *
 * <p>An {@link OrbitGrid} finds the members that might match. Each member is one row of doubles:
 * its features, tolerance and seed, then its versor, or its blade if every seed is a sphere.
 */
final class OrbitKeySet {
  private static final int TOLERANCE = FEATURES;
  private static final int SEED = FEATURES + 1;
  private static final int BODY = FEATURES + 2;

  /** Blocks of several megabytes are allocated where the garbage collector need not copy them. */
  private static final int BLOCK_BITS = 17;

  /** Cells start at 2 to this power tolerances wide, and shrink if they get crowded. */
  private static final int COARSEST = 6;

  /** The most that a member's extent can differ from that of a match, in tolerances. */
  private static final double EXTENT_SLACK = 3;

  private final OrbitSeed[] seeds;
  private final double[] fractions;
  private final boolean onlySpheres;
  private final int width;
  private final OrbitFrame frame;
  private final int mostLandmarks;
  private final OrbitKey whole;
  private final OrbitKey stored;
  private final Query query = new Query();
  private final IntPredicate matches = this::matches;
  private final List<double[]> blocks = new ArrayList<>();

  private OrbitGrid grid = new OrbitGrid(COARSEST, 0);
  private int size;

  // The candidate that is being looked up.
  private OrbitKey key;
  private double[] versor = new double[0];
  private int seed;
  private double tolerance;

  /** An image of a seed, with everything that is needed to look it up. */
  static final class Candidate {
    final OrbitKey key;
    private final double[] versor = new double[OrbitVersors.LENGTH];
    private int seed;
    private double tolerance;

    final Query query = new Query();

    /** The coarseness of the grid for which the query was made. */
    private int coarseness;

    private Candidate(OrbitKey key) {
      this.key = key;
    }
  }

  OrbitKeySet(List<OrbitSeed> seeds, List<Versor> generators) {
    this.seeds = seeds.toArray(new OrbitSeed[0]);
    frame = OrbitFrame.of(seeds, generators);
    fractions = OrbitTolerance.of(seeds, generators, frame);
    int blades = seeds.stream().mapToInt(each -> each.blades.length).max().orElse(1);
    onlySpheres = seeds.stream().allMatch(OrbitSeed::isSphere);
    width = BODY + (onlySpheres ? OrbitKey.MARK : OrbitVersors.LENGTH);
    mostLandmarks = seeds.stream().mapToInt(each -> each.landmarks.length).max().orElse(1);
    key = new OrbitKey(frame, 0);
    whole = new OrbitKey(frame, blades);
    stored = new OrbitKey(frame, blades);
  }

  /** Scratch space for a member that may be new. */
  Candidate newCandidate() {
    return new Candidate(new OrbitKey(frame, mostLandmarks));
  }

  /** Sets a candidate to a seed's image. */
  void propose(Candidate candidate, int seed, Versor image) {
    System.arraycopy(OrbitVersors.flatten(image), 0, candidate.versor, 0, OrbitVersors.LENGTH);
    candidate.key.set(seeds[seed].landmarks(candidate.versor, 0), candidate.versor, 0);
    measure(candidate, seed);
  }

  /**
   * Sets a candidate to a member's child under a flattened generator. A sphere's children follow
   * from its blade alone.
   */
  void propose(Candidate candidate, int seed, int parent, double[] generator) {
    double[] block = blocks.get(parent >> BLOCK_BITS);
    if (onlySpheres) {
      candidate.key.set(block, offset(parent) + BODY, generator);
    } else {
      OrbitVersors.multiply(block, offset(parent) + BODY, generator, candidate.versor);
      candidate.key.set(seeds[seed].landmarks(candidate.versor, 0), candidate.versor, 0);
    }
    measure(candidate, seed);
  }

  /** As {@link OrbitGrid#prefetch}. */
  void prefetch(Query[] queries, int count) {
    grid.prefetch(queries, count);
  }

  /** Whether a row determines a member's children. That of a nearly flat sphere is approximate. */
  boolean determinesChildren(int member) {
    return !onlySpheres
        || OrbitKey.isRound(blocks.get(member >> BLOCK_BITS), offset(member) + BODY);
  }

  /**
   * Each member's centre and radius, or zeros if it is flat; empty unless all seeds are spheres.
   */
  double[] spheres() {
    double[] spheres = new double[onlySpheres ? 4 * size : 0];
    for (int member = 0; 4 * member < spheres.length; member++) {
      if (determinesChildren(member)) {
        double[] block = blocks.get(member >> BLOCK_BITS);
        System.arraycopy(block, offset(member) + BODY, spheres, 4 * member, 4);
      }
    }
    return spheres;
  }

  private void measure(Candidate candidate, int seed) {
    candidate.key.measure();
    candidate.seed = seed;
    candidate.tolerance = fractions[seeds[seed].kind] * candidate.key.extent();
    candidate.coarseness = grid.coarseness;
    grid.aim(
        candidate.query,
        candidate.key.features,
        candidate.tolerance,
        seeds[seed].kind,
        OrbitGrid.level(candidate.tolerance));
  }

  /** Adds a candidate unless it matches a member, and says whether it was added. */
  boolean add(Candidate candidate) {
    key = candidate.key;
    versor = candidate.versor;
    seed = candidate.seed;
    tolerance = candidate.tolerance;
    if (isKnown(candidate)) {
      return false;
    }
    double[] block = blockWithRoom();
    int at = offset(size);
    System.arraycopy(key.features, 0, block, at, FEATURES);
    block[at + TOLERANCE] = tolerance;
    block[at + SEED] = seed;
    int length = onlySpheres ? OrbitKey.MARK : OrbitVersors.LENGTH;
    System.arraycopy(onlySpheres ? key.marks : versor, 0, block, at + BODY, length);
    index(size++);
    if (grid.isCrowded()) {
      refine();
    }
    return true;
  }

  /** The block for the next row. The first one starts small, since most orbits are. */
  private double[] blockWithRoom() {
    int number = size >> BLOCK_BITS;
    if (number == blocks.size()) {
      blocks.add(new double[number == 0 ? width : width << BLOCK_BITS]);
    } else if (offset(size) == blocks.get(number).length) {
      blocks.set(number, Arrays.copyOf(blocks.get(number), 2 * offset(size)));
    }
    return blocks.get(number);
  }

  /** Searches each level that a match could be at, which is nearly always the candidate's own. */
  private boolean isKnown(Candidate candidate) {
    int kind = seeds[seed].kind;
    double slack = EXTENT_SLACK * fractions[kind] * tolerance;
    int last = OrbitGrid.level(tolerance + slack);
    for (int level = OrbitGrid.level(tolerance - slack); level <= last; level++) {
      boolean ready =
          level == OrbitGrid.level(tolerance) && candidate.coarseness == grid.coarseness;
      if (!ready) {
        grid.aim(query, key.features, tolerance, kind, level);
      }
      if (grid.anyMatch(ready ? candidate.query : query, matches)) {
        return true;
      }
    }
    return false;
  }

  private boolean matches(int member) {
    double[] block = blocks.get(member >> BLOCK_BITS);
    int at = offset(member);
    OrbitSeed other = seeds[(int) block[at + SEED]];
    boolean near = other.kind == seeds[seed].kind;
    for (int i = 0; i < FEATURES; i++) {
      near &= Math.abs(block[at + i] - key.features[i]) <= tolerance;
    }
    if (!near) {
      return false;
    }
    if (onlySpheres) {
      return key.matches(block, at + BODY, tolerance);
    }
    if ((int) block[at + SEED] == seed && isSameVersor(block, at + BODY)) {
      return true;
    }
    whole.set(seeds[seed].blades(versor, 0), versor, 0);
    stored.set(other.blades(block, at + BODY), block, at + BODY);
    return whole.matches(stored.marks, 0, tolerance);
  }

  /** A shortcut for the common case: similarities with the same features and linear part. */
  private boolean isSameVersor(double[] block, int at) {
    double difference = 0;
    for (int i = 6; i < OrbitVersors.LENGTH; i++) {
      difference += Math.abs(block[at + i] - versor[i]);
    }
    return versor[15] > 0 && difference <= 1e-12 * versor[15] && Double.isFinite(key.radius());
  }

  private void index(int member) {
    double[] block = blocks.get(member >> BLOCK_BITS);
    int at = offset(member);
    grid.add(block, at, block[at + TOLERANCE], seeds[(int) block[at + SEED]].kind);
  }

  private void refine() {
    grid = new OrbitGrid(grid.coarseness - 1, size);
    for (int member = 0; member < size; member++) {
      index(member);
    }
  }

  private int offset(int member) {
    return (member & ((1 << BLOCK_BITS) - 1)) * width;
  }
}
