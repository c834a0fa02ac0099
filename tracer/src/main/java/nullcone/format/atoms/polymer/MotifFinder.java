package nullcone.format.atoms.polymer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.atoms.structure.Residue;
import nullcone.format.atoms.structure.SecondaryStructureRecord;

/**
 * Finds the helices and strands of proteins. They are taken from the file, and computed by {@link
 * Dssp} for each chain of which the file lists none.
 */
public final class MotifFinder {
  /** The PDB's class of polyproline helices, which are extended and are drawn as coil. */
  private static final int POLYPROLINE = 10;

  private static final int SHORTEST_HELIX = 3;
  private static final int SHORTEST_STRAND = 2;

  /** The amino acids of all the segments, in order. */
  private final List<Monomer> residues = new ArrayList<>();

  /** The DSSP letter of each residue, or 0 while its chain has none. */
  private final char[] codes;

  /** Whether a record or a different kind of helix starts at each residue. */
  private final boolean[] starts;

  private record Label(int number, String insertionCode) implements Comparable<Label> {
    @Override
    public int compareTo(Label other) {
      return number != other.number
          ? Integer.compare(number, other.number)
          : insertionCode.compareTo(other.insertionCode);
    }
  }

  private MotifFinder(List<PolymerSegment> proteins) {
    proteins.forEach(segment -> residues.addAll(segment.monomers()));
    codes = new char[residues.size()];
    starts = new boolean[residues.size()];
  }

  /** The motifs of each segment, in order along it. */
  public static List<List<Motif>> find(
      List<PolymerSegment> segments, List<SecondaryStructureRecord> records) {
    List<PolymerSegment> proteins =
        segments.stream().filter(segment -> !segment.isNucleic()).toList();
    MotifFinder finder = new MotifFinder(proteins);
    finder.read(records);
    if (new String(finder.codes).indexOf(0) >= 0) {
      finder.compute(proteins);
    }
    List<List<Motif>> motifs = new ArrayList<>();
    int offset = 0;
    for (PolymerSegment segment : segments) {
      int length = segment.isNucleic() ? 0 : segment.monomers().size();
      motifs.add(finder.motifs(offset, offset + length));
      offset += length;
    }
    return motifs;
  }

  private void read(List<SecondaryStructureRecord> records) {
    // The copies of a chain in an assembly may have the same name and numbers.
    Map<String, NavigableMap<Label, List<Integer>>> chains = new HashMap<>();
    for (int i = 0; i < residues.size(); i++) {
      Residue residue = residues.get(i).residue();
      chains
          .computeIfAbsent(residue.chain(), chain -> new TreeMap<>())
          .computeIfAbsent(
              new Label(residue.number(), residue.insertionCode()), label -> new ArrayList<>())
          .add(i);
    }
    List<SecondaryStructureRecord> sorted = new ArrayList<>(records);
    sorted.sort(Comparator.comparingInt(SecondaryStructureRecord::firstNumber));
    for (SecondaryStructureRecord record : sorted) {
      NavigableMap<Label, List<Integer>> chain = chains.get(record.chain());
      if (chain != null) {
        mark(record, chain);
      }
    }
    for (NavigableMap<Label, List<Integer>> chain : chains.values()) {
      List<Integer> members = chain.values().stream().flatMap(List::stream).toList();
      if (members.stream().anyMatch(i -> codes[i] != 0)) {
        members.stream().filter(i -> codes[i] == 0).forEach(i -> codes[i] = Dssp.COIL);
      }
    }
  }

  private void mark(SecondaryStructureRecord record, NavigableMap<Label, List<Integer>> chain) {
    Label first = new Label(record.firstNumber(), record.firstInsertionCode());
    Label last = new Label(record.lastNumber(), record.lastInsertionCode());
    if (first.compareTo(last) > 0 || record.helixClass() == POLYPROLINE) {
      return;
    }
    char code =
        record.kind() == SecondaryStructureRecord.Kind.HELIX ? Dssp.ALPHA_HELIX : Dssp.STRAND;
    // A strand that is in two sheets is listed twice, and is still one strand.
    for (int i : chain.getOrDefault(first, List.of())) {
      starts[i] |= code != Dssp.STRAND || codes[i] != Dssp.STRAND;
    }
    for (List<Integer> copies : chain.subMap(first, true, last, true).values()) {
      copies.forEach(i -> codes[i] = code);
    }
  }

  private void compute(List<PolymerSegment> proteins) {
    char[] computed = dssp(proteins).toCharArray();
    for (int i = 0; i < codes.length; i++) {
      if (codes[i] == 0) {
        codes[i] = computed[i];
        starts[i] = i > 0 && computed[i] != computed[i - 1];
      }
    }
  }

  /** The letter of each residue of some proteins. One that lacks a backbone atom is coil. */
  static String dssp(List<PolymerSegment> proteins) {
    List<Peptide> peptides = new ArrayList<>();
    List<Integer> indices = new ArrayList<>();
    int count = 0;
    for (PolymerSegment segment : proteins) {
      boolean linked = false;
      for (Monomer monomer : segment.monomers()) {
        List<Point> backbone = monomer.positions("N", "C");
        boolean complete = !backbone.isEmpty() && monomer.oxygen() != Monomer.MISSING;
        if (complete) {
          Point oxygen = monomer.atoms().position(monomer.oxygen());
          boolean proline = List.of("PRO", "HYP").contains(monomer.residue().name());
          peptides.add(new Peptide(backbone.get(0), backbone.get(1), oxygen, proline, linked));
          indices.add(count);
        }
        linked = complete;
        count++;
      }
    }
    char[] all = new char[count];
    Arrays.fill(all, Dssp.COIL);
    String letters = Dssp.assign(peptides);
    for (int i = 0; i < letters.length(); i++) {
      all[indices.get(i)] = letters.charAt(i);
    }
    return new String(all);
  }

  private SecondaryStructure state(int residue) {
    return switch (codes[residue]) {
      case Dssp.ALPHA_HELIX, Dssp.THREE_TEN_HELIX, Dssp.PI_HELIX -> SecondaryStructure.HELIX;
      case Dssp.STRAND -> SecondaryStructure.STRAND;
      default -> SecondaryStructure.COIL;
    };
  }

  /** The motifs of the segment that has the residues from one index up to another. */
  private List<Motif> motifs(int from, int to) {
    List<Motif> motifs = new ArrayList<>();
    for (int first = from, next = from + 1; first < to; first = next++) {
      SecondaryStructure state = state(first);
      boolean helix = state == SecondaryStructure.HELIX;
      while (next < to
          && state(next) == state
          && (!starts[next] || (helix && windsThrough(next, from, to)))) {
        next++;
      }
      if (state != SecondaryStructure.COIL
          && next - first >= (helix ? SHORTEST_HELIX : SHORTEST_STRAND)) {
        motifs.add(new Motif(helix, first - from, next - 1 - from));
      }
    }
    return motifs;
  }

  /**
   * Whether two helices that meet before a residue are one. The dihedral angle of four α-carbons is
   * about 30° in a π helix, 50° in an α helix and 85° in a 3₁₀ helix.
   */
  private boolean windsThrough(int residue, int from, int to) {
    for (int i = Math.max(from, residue - 3); i < residue && i + 3 < to; i++) {
      Vec3 middle = step(i + 1);
      Vec3 before = step(i).cross(middle);
      Vec3 after = middle.cross(step(i + 2));
      double degrees =
          Math.toDegrees(Math.atan2(middle.length() * step(i).dot(after), before.dot(after)));
      if (degrees < 10 || degrees > 105) {
        return false;
      }
    }
    return true;
  }

  private Vec3 step(int residue) {
    return residues.get(residue + 1).guidePosition().minus(residues.get(residue).guidePosition());
  }
}
