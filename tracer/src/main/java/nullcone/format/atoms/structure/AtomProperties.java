package nullcone.format.atoms.structure;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import nullcone.format.atoms.chemistry.AtomicMasses;
import nullcone.format.atoms.chemistry.Elements;
import org.jspecify.annotations.Nullable;

/** Finds a property of the atoms by the name that VMD or the file gives it. */
public final class AtomProperties {
  /** The names of the properties that Nullcone derives, or that PDB and mmCIF files have. */
  public static final List<String> NAMES =
      List.of(
          "x y z index serial element atomicnumber mass name type radius chain segname resname resid residue insertion beta occupancy"
              .split(" ", -1));

  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("segid", "segname"),
          Map.entry("segment", "segname"),
          Map.entry("resn", "resname"),
          Map.entry("resi", "resid"),
          Map.entry("resnum", "resid"),
          Map.entry("elem", "element"),
          Map.entry("b", "beta"),
          Map.entry("bfactor", "beta"),
          Map.entry("plddt", "beta"),
          Map.entry("particletype", "type"),
          Map.entry("position.x", "x"),
          Map.entry("position.y", "y"),
          Map.entry("position.z", "z"));

  private AtomProperties() {}

  /** The one of the {@link #NAMES} that a word stands for, or else the word in lower case. */
  public static String canonical(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return SYNONYMS.getOrDefault(lower, lower);
  }

  /** Whether a word means a coordinate of the atom's centre, whatever columns the file has. */
  public static boolean isCoordinate(String word) {
    return word.equals("x") || word.equals("y") || word.equals("z");
  }

  /** The file's own column of some name, or else the derived one; null if there is neither. */
  public static @Nullable AtomColumn find(AtomTable atoms, String word) {
    AtomColumn stored = atoms.column(word);
    return stored != null ? stored : derived(atoms, word);
  }

  /** A property that does not come from a column of the file; null if there is none. */
  public static @Nullable AtomColumn derived(AtomTable atoms, String word) {
    return switch (canonical(word)) {
      case "x" -> AtomColumn.ofNumbers("x", atom -> atoms.position(atom).x());
      case "y" -> AtomColumn.ofNumbers("y", atom -> atoms.position(atom).y());
      case "z" -> AtomColumn.ofNumbers("z", atom -> atoms.position(atom).z());
      case "index" -> AtomColumn.ofNumbers("Index", atom -> atom);
      case "serial" -> AtomColumn.ofNumbers("Serial number", atom -> atom + 1);
      case "atomicnumber" -> AtomColumn.ofNumbers("Atomic number", atoms::element);
      case "mass" -> masses(atoms);
      case "radius" -> AtomColumn.ofNumbers("Radius", atoms::radius);
      case "name", "type" -> atoms.names();
      case "element" -> elements(atoms);
      default -> atoms.topology().residues().isEmpty() ? null : ofResidues(atoms, canonical(word));
    };
  }

  /** The standard weights of the elements; null if no atom has an element. */
  private static @Nullable AtomColumn masses(AtomTable atoms) {
    return IntStream.range(0, atoms.size()).allMatch(atom -> atoms.element(atom) == Elements.NONE)
        ? null
        : AtomColumn.ofNumbers("Mass", atom -> AtomicMasses.of(atoms.element(atom)));
  }

  private static AtomColumn elements(AtomTable atoms) {
    List<String> symbols = IntStream.range(0, Elements.COUNT).mapToObj(Elements::symbol).toList();
    return new AtomColumn("Element", atoms::element, symbols);
  }

  private static @Nullable AtomColumn ofResidues(AtomTable atoms, String name) {
    MolecularTopology topology = atoms.topology();
    return switch (name) {
      case "chain" -> labels(topology, "Chain", Residue::chainOrSegment);
      case "segname" -> labels(topology, "Segment", Residue::segment);
      case "resname" -> labels(topology, "Residue", Residue::name);
      case "insertion" -> labels(topology, "Insertion code", Residue::insertionCode);
      case "resid" ->
          AtomColumn.ofNumbers("Residue number", atom -> topology.residue(atom).number());
      case "residue" ->
          AtomColumn.ofNumbers("Residue index", atom -> topology.residue(atom).index());
      default -> null;
    };
  }

  private static AtomColumn labels(
      MolecularTopology topology, String title, Function<Residue, String> label) {
    return AtomColumn.ofGroups(
        title,
        topology.residues().stream().map(label).toList(),
        atom -> topology.residue(atom).index());
  }
}
