package nullcone.format.atoms.color;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import nullcone.format.atoms.structure.AtomColumn;
import nullcone.format.atoms.structure.Structure;
import nullcone.image.Rgb;
import nullcone.image.legend.Legend;
import nullcone.shape.affine.Affine;

/**
 * A colour for every chain of every copy in an assembly. The atoms are drawn once with a stand-in
 * colour for each chain, which each copy replaces. As in the PDB's assembly files, the second copy
 * of chain A is called A-2.
 */
public final class CopyColors {
  /** The chain that each stand-in colour belongs to. */
  private final Map<Rgb, Integer> chains = new HashMap<>();

  private final Map<ChainCopy, Legend.Entry> entries = new HashMap<>();
  private final AtomColumn column;

  private record ChainCopy(Affine operator, int chain) {}

  /**
   * Names and colours the chains of a whole assembly, so that a selection changes no colour.
   *
   * @param members the atoms of the frame that each operator copies
   * @param palette gives a colour to each of a list of names
   */
  CopyColors(
      AtomColumn chainColumn, Map<Affine, BitSet> members, Function<List<String>, int[]> palette) {
    column = chainColumn;
    List<String> labels = Objects.requireNonNull(column.labels());
    int[] counts = new int[labels.size()];
    List<ChainCopy> copies = new ArrayList<>();
    List<String> names = new ArrayList<>();
    IdentityHashMap<BitSet, int[]> chainsOfMembers = new IdentityHashMap<>();
    members.forEach(
        (operator, atoms) -> {
          for (int chain : chainsOfMembers.computeIfAbsent(atoms, set -> chainsOf(set.stream()))) {
            copies.add(new ChainCopy(operator, chain));
            int number = ++counts[chain];
            String label = labels.get(chain).isEmpty() ? "none" : labels.get(chain);
            names.add(number == 1 ? label : label + "-" + number);
            chains.put(Rgb.ofSrgb(standIn(chain)), chain);
          }
        });
    int[] colors = palette.apply(names);
    for (int i = 0; i < colors.length; i++) {
      entries.put(copies.get(i), new Legend.Entry(names.get(i), colors[i]));
    }
  }

  /** Nearly black, and so unlike the colour of any element or base. */
  private static int standIn(int chain) {
    return chain + 1;
  }

  private int[] chainsOf(IntStream wholeIndices) {
    return wholeIndices.map(atom -> (int) column.value(atom)).distinct().toArray();
  }

  /** The stand-in colour of an atom of the whole frame, as 0xRRGGBB. */
  public int standInOf(int atom) {
    return standIn((int) column.value(atom));
  }

  /** Whether a colour is a stand-in. */
  public boolean replaces(Rgb color) {
    return chains.containsKey(color);
  }

  /** The colour that replaces a stand-in in the copy that an operator makes. */
  public Rgb inCopy(Affine operator, Rgb standIn) {
    return Rgb.ofSrgb(entry(operator, Objects.requireNonNull(chains.get(standIn))).color());
  }

  private Legend.Entry entry(Affine operator, int chain) {
    return Objects.requireNonNull(entries.get(new ChainCopy(operator, chain)));
  }

  /** The names and colours of the chains of some atoms, in some copies. */
  public List<Legend.Entry> entries(Structure atoms, List<Affine> operators) {
    List<Legend.Entry> found = new ArrayList<>();
    for (int chain : chainsOf(IntStream.range(0, atoms.size()).map(atoms::wholeIndex))) {
      operators.forEach(operator -> found.add(entry(operator, chain)));
    }
    return found;
  }
}
