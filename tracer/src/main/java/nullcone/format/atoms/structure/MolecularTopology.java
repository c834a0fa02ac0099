package nullcone.format.atoms.structure;

import java.util.ArrayList;
import java.util.List;
import nullcone.format.builder.DoubleList;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about a frame beyond each atom's position, element and size. A format that has
 * none of it costs no memory here.
 */
public final class MolecularTopology {
  private final List<Residue> residues = new ArrayList<>();
  private final DoubleList residueIndices = new DoubleList();
  private final BondList bonds = new BondList();
  private List<SecondaryStructureRecord> secondaryStructure = List.of();
  private @Nullable UnitCell cell;
  private Assembly.@Nullable Catalog assemblies;

  /** Starts a residue, to which the atoms that are added next belong. */
  public void startResidue(
      String name, int number, String insertionCode, String chain, String segment, boolean hetero) {
    residues.add(new Residue(residues.size(), name, number, insertionCode, chain, segment, hetero));
  }

  /** Puts the next atom into the latest residue. Call it for every atom of a frame, or for none. */
  public void addAtom() {
    residueIndices.add(residues.size() - 1);
  }

  /** The residues in the file's order; empty if the format has none. */
  public List<Residue> residues() {
    return residues;
  }

  public Residue residue(int atom) {
    return residues.isEmpty() ? Residue.NONE : residues.get((int) residueIndices.get(atom));
  }

  /** Moves a residue to another chain. */
  void setChain(Residue old, String chain) {
    residues.set(
        old.index(),
        new Residue(
            old.index(),
            old.name(),
            old.number(),
            old.insertionCode(),
            chain,
            old.segment(),
            old.hetero()));
  }

  public BondList bonds() {
    return bonds;
  }

  /** The helices and strands that the file lists. */
  public List<SecondaryStructureRecord> secondaryStructure() {
    return secondaryStructure;
  }

  public void setSecondaryStructure(List<SecondaryStructureRecord> records) {
    secondaryStructure = List.copyOf(records);
  }

  public @Nullable UnitCell cell() {
    return cell;
  }

  public void setCell(@Nullable UnitCell periodicCell) {
    cell = periodicCell;
  }

  /** The file's biological assemblies, or null if its format has none. */
  public Assembly.@Nullable Catalog assemblies() {
    return assemblies;
  }

  public void setAssemblies(Assembly.Catalog catalog) {
    assemblies = catalog;
  }
}
