package nullcone.format.atoms.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import nullcone.format.atoms.structure.AtomTable;
import nullcone.format.atoms.structure.Residue;
import nullcone.format.atoms.structure.StatedBonds;

/**
 * The bonds that a file gives by the names of their atoms: LINK and SSBOND in PDB, and struct_conn
 * and chem_comp_bond in mmCIF. All are single, as in the PDB's own CONECT records.
 */
final class NamedBonds {
  private static final int UNKNOWN = -1;

  private final List<Link> links = new ArrayList<>();

  /** For each kind of hetero residue, the pairs of its atoms' names that are bonded. */
  private final Map<String, List<List<String>>> components = new HashMap<>();

  /** A residue, as a record names it. */
  record ResidueId(String chain, String name, ResidueNumber number) {
    ResidueId(String chain, String name, String sequence) {
      this(chain, name.toUpperCase(Locale.ROOT), ResidueNumber.parse(sequence));
    }
  }

  /** An atom, with its alternate location or "", and its symmetry operator or "". */
  record AtomId(ResidueId residue, String name, String alternate, String symmetry) {}

  private record Link(AtomId one, AtomId other) {}

  /** Adds a bond, unless it leads to a symmetry mate, which is not drawn. */
  void link(AtomId one, AtomId other) {
    if (one.symmetry.isEmpty() || other.symmetry.isEmpty() || one.symmetry.equals(other.symmetry)) {
      links.add(new Link(one, other));
    }
  }

  /** Adds a bond to every hetero residue of some name. */
  void inComponent(String residue, String one, String other) {
    components
        .computeIfAbsent(residue.toUpperCase(Locale.ROOT), unused -> new ArrayList<>())
        .add(List.of(one, other));
  }

  /**
   * Adds the bonds to a model. Those of atoms that it lacks, or has twice, are ignored.
   *
   * @param alternates the alternate location of each atom, or ""
   */
  void addTo(AtomTable atoms, IntFunction<String> alternates, StatedBonds bonds) {
    if (links.isEmpty() && components.isEmpty()) {
      return;
    }
    Set<ResidueId> linked = new HashSet<>();
    links.forEach(link -> linked.addAll(List.of(link.one.residue, link.other.residue)));
    Map<ResidueId, Map<String, Integer>> found = new HashMap<>();
    for (int from = 0, to = 0; from < atoms.size(); from = to) {
      Residue residue = atoms.topology().residue(from);
      while (to < atoms.size() && atoms.topology().residue(to).index() == residue.index()) {
        to++;
      }
      ResidueId id =
          new ResidueId(
              residue.chain(),
              residue.name(),
              new ResidueNumber(residue.number(), residue.insertionCode()));
      if (linked.contains(id)) {
        indexNames(atoms, from, to, found.computeIfAbsent(id, unused -> new HashMap<>()));
      }
      List<List<String>> pairs = residue.hetero() ? components.get(residue.name()) : null;
      if (pairs != null) {
        Map<String, Integer> names = indexNames(atoms, from, to, new HashMap<>());
        pairs.forEach(
            pair ->
                add(
                    bonds,
                    names.getOrDefault(pair.get(0), UNKNOWN),
                    names.getOrDefault(pair.get(1), UNKNOWN)));
      }
    }
    for (Link link : links) {
      add(bonds, find(link.one, found, alternates), find(link.other, found, alternates));
    }
  }

  private static Map<String, Integer> indexNames(
      AtomTable atoms, int from, int to, Map<String, Integer> names) {
    for (int atom = from; atom < to; atom++) {
      names.merge(atoms.name(atom), atom, (one, other) -> UNKNOWN);
    }
    return names;
  }

  private static int find(
      AtomId id, Map<ResidueId, Map<String, Integer>> found, IntFunction<String> alternates) {
    int atom = found.getOrDefault(id.residue, Map.of()).getOrDefault(id.name, UNKNOWN);
    String drawn = atom == UNKNOWN ? "" : alternates.apply(atom);
    return id.alternate.isEmpty() || drawn.isEmpty() || drawn.equals(id.alternate) ? atom : UNKNOWN;
  }

  private static void add(StatedBonds bonds, int one, int other) {
    if (one != UNKNOWN && other != UNKNOWN) {
      bonds.addIfPossible(one, other);
    }
  }
}
