package nullcone.format.atoms.structure;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The bonds that a file states, between atoms that are numbered from 0 as they were added. */
public final class BondList {
  /**
   * One bond.
   *
   * @param order 1, 2 or 3; aromatic and unknown orders are 1
   */
  public record Bond(int one, int other, int order) {}

  private final Map<Long, Bond> bonds = new LinkedHashMap<>();

  private final Set<Long> excluded = new HashSet<>();
  private final BitSet cations = new BitSet();
  private boolean complete;
  private boolean periodic;

  /** Adds a bond. One that is already listed, or that joins an atom to itself, is ignored. */
  public void add(int one, int other, int order) {
    if (one != other) {
      bonds.putIfAbsent(key(one, other), new Bond(one, other, order));
    }
  }

  /** The odd multiplier spreads the hash codes, which would otherwise be one XOR other. */
  private static long key(int one, int other) {
    return ((long) Math.min(one, other) << 32 | Math.max(one, other)) * 0x9e3779b97f4a7c15L;
  }

  /** Declares that the file lists every bond, so that none is to be guessed from distances. */
  public void setComplete() {
    complete = true;
  }

  /** Declares that two atoms are not bonded however near they are, unless the file lists a bond. */
  public void exclude(int one, int other) {
    excluded.add(key(one, other));
  }

  /** Declares that an atom is a cation. No bond is guessed between two of them. */
  public void setCation(int atom) {
    cations.set(atom);
  }

  /** Declares that a bond may join an atom to a periodic image of the other. */
  public void setPeriodic() {
    periodic = true;
  }

  public boolean isComplete() {
    return complete;
  }

  public boolean isPeriodic() {
    return periodic;
  }

  /** Whether the file shows neither that two atoms are bonded nor that they are not. */
  boolean leavesOpen(int one, int other) {
    return !(cations.get(one) && cations.get(other))
        && ((bonds.isEmpty() && excluded.isEmpty())
            || !(bonds.containsKey(key(one, other)) || excluded.contains(key(one, other))));
  }

  public Collection<Bond> all() {
    return bonds.values();
  }
}
