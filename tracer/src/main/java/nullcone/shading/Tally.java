package nullcone.shading;

import nullcone.accel.Bundle;

/** Counts the rays of one thread. */
public final class Tally {
  long primary;
  long primaryHits;
  long reflection;
  long refraction;
  long shadow;

  /** The counts so far. */
  public RayCounts counts() {
    return new RayCounts(primary, primaryHits, reflection, refraction, shadow);
  }

  void addPrimary(Bundle eye, long hits) {
    primary += eye.size();
    primaryHits += Long.bitCount(hits);
  }
}
