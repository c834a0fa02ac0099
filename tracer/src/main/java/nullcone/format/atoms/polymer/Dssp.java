package nullcone.format.atoms.polymer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds helices and strands from the pattern of a backbone's hydrogen bonds, as Kabsch and Sander
 * define them in the Dictionary of Protein Secondary Structure (DSSP).
 */
final class Dssp {
  static final char ALPHA_HELIX = 'H';
  static final char THREE_TEN_HELIX = 'G';
  static final char PI_HELIX = 'I';
  static final char STRAND = 'E';

  /** A bridge to another strand that is not part of a longer ladder. */
  static final char BRIDGE = 'B';

  static final char COIL = '-';

  /** A bulge has at most this many extra residues on one strand, and one on the other. */
  private static final int LONGEST_BULGE = 4;

  private final HydrogenBonds bonds;
  private final char[] codes;

  /** For each residue, the number of the unbroken stretch of chain that it is in. */
  private final int[] segments;

  /** Two residues that face each other in neighbouring strands, with i before j. */
  private record Bridge(int i, int j, boolean parallel) {}

  private Dssp(List<Peptide> residues) {
    bonds = new HydrogenBonds(residues);
    codes = new char[residues.size()];
    Arrays.fill(codes, COIL);
    segments = new int[codes.length];
    for (int i = 1; i < codes.length; i++) {
      segments[i] = segments[i - 1] + (residues.get(i).linked() ? 0 : 1);
    }
  }

  /**
   * One letter for each residue.
   *
   * @param residues those of all the chains, since a sheet may join several; the first is not
   *     linked
   */
  static String assign(List<Peptide> residues) {
    if (residues.isEmpty()) {
      return "";
    }
    Dssp dssp = new Dssp(residues);
    dssp.markStrands();
    dssp.markHelices(4, ALPHA_HELIX, "-BEH");
    dssp.markHelices(3, THREE_TEN_HELIX, "-G");
    dssp.markHelices(5, PI_HELIX, "-HI");
    return new String(dssp.codes);
  }

  private boolean isUnbroken(int first, int last) {
    return first >= 0 && last < codes.length && segments[first] == segments[last];
  }

  private boolean isTurn(int start, int length) {
    return isUnbroken(start, start + length) && bonds.exists(start, start + length);
  }

  /** Two turns in a row make a helix, unless one of its residues has a code of higher priority. */
  private void markHelices(int turn, char code, String replaces) {
    for (int i = 1; i < codes.length; i++) {
      if (isTurn(i - 1, turn)
          && isTurn(i, turn)
          && new String(codes, i, turn).chars().allMatch(old -> replaces.indexOf(old) >= 0)) {
        Arrays.fill(codes, i, i + turn, code);
      }
    }
  }

  /** Bridges that follow each other, directly or across a bulge, make a ladder of two strands. */
  private void markStrands() {
    List<Bridge> bridges = bridges();
    for (Bridge bridge : bridges) {
      codes[bridge.i] = BRIDGE;
      codes[bridge.j] = BRIDGE;
    }
    for (int at = 0; at < bridges.size(); at++) {
      Bridge one = bridges.get(at);
      for (Bridge next : bridges.subList(at + 1, bridges.size())) {
        if (next.i > one.i + LONGEST_BULGE + 1) {
          break;
        }
        if (continues(one, next)) {
          Arrays.fill(codes, one.i, next.i + 1, STRAND);
          Arrays.fill(codes, Math.min(one.j, next.j), Math.max(one.j, next.j) + 1, STRAND);
        }
      }
    }
  }

  private boolean continues(Bridge one, Bridge next) {
    int alongI = next.i - one.i;
    int alongJ = one.parallel ? next.j - one.j : one.j - next.j;
    return one.parallel == next.parallel
        && alongI > 0
        && alongJ >= 0
        && Math.min(alongI, alongJ) <= 2
        && Math.max(alongI, alongJ) <= LONGEST_BULGE + 1
        && segments[one.i] == segments[next.i]
        && segments[one.j] == segments[next.j];
  }

  /** All bridges, in order of i. Each is within one residue of both ends of a hydrogen bond. */
  private List<Bridge> bridges() {
    Set<Bridge> found =
        new TreeSet<>(Comparator.comparingInt(Bridge::i).thenComparingInt(Bridge::j));
    for (int donor = 0; donor < codes.length; donor++) {
      for (int acceptor : bonds.acceptors(donor)) {
        for (int shift = 0; shift < 4; shift++) {
          int one = acceptor + shift % 2;
          int other = donor - shift / 2;
          addBridge(Math.min(one, other), Math.max(one, other), found);
        }
      }
    }
    return new ArrayList<>(found);
  }

  private void addBridge(int i, int j, Set<Bridge> found) {
    if (j - i < 3 || !isUnbroken(i - 1, i + 1) || !isUnbroken(j - 1, j + 1)) {
      return;
    }
    if (isParallel(i, j) || isParallel(j, i)) {
      found.add(new Bridge(i, j, true));
    } else if ((bonds.exists(i, j) && bonds.exists(j, i))
        || (bonds.exists(i - 1, j + 1) && bonds.exists(j - 1, i + 1))) {
      found.add(new Bridge(i, j, false));
    }
  }

  private boolean isParallel(int i, int j) {
    return bonds.exists(i - 1, j) && bonds.exists(j, i + 1);
  }
}
