package nullcone.format.atoms.structure;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.format.ImportOptions;
import nullcone.format.SceneException;
import nullcone.format.atoms.chemistry.Bonds;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.atoms.chemistry.Residues;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;
import nullcone.image.Rgb;
import nullcone.shape.affine.Affine;
import org.jspecify.annotations.Nullable;

/**
 * The selected atoms of a frame with their sizes and colours, which is what a style draws. They are
 * numbered from 0 in the file's order, so the atoms of a residue are consecutive.
 */
public final class Structure {
  private static final int CARBON = 6;

  private final SourceFile source;
  private final AtomTable table;
  private final IntUnaryOperator colors;

  /** The table's index of each atom, in ascending order; null if all atoms are selected. */
  private final int @Nullable [] selected;

  /** Receives each bond once. */
  public interface BondVisitor {
    /** Receives the two atoms, and the bond's order from 1 to 3. */
    void bond(int one, int other, int order);
  }

  /**
   * All the atoms of a table.
   *
   * @param source the file, with the options for this use of it
   * @param colors the colour of each of the table's atoms, as 0xRRGGBB
   */
  public Structure(SourceFile source, AtomTable table, IntUnaryOperator colors) {
    this(source, table, colors, null);
  }

  private Structure(
      SourceFile source, AtomTable table, IntUnaryOperator colors, int @Nullable [] selected) {
    this.source = source;
    this.table = table;
    this.colors = colors;
    this.selected = selected;
  }

  /** Those of these atoms that pass a test, numbered afresh. */
  public Structure subset(IntPredicate keep) {
    int[] kept = IntStream.range(0, size()).filter(keep).map(this::wholeIndex).toArray();
    return new Structure(source, table, colors, kept);
  }

  /** The same atoms in other colours, which are given by {@link #wholeIndex}, as 0xRRGGBB. */
  public Structure colored(IntUnaryOperator others) {
    return new Structure(source, table, others, selected);
  }

  /** The same atoms in the colours of their elements, except for the carbons if so asked. */
  public Structure coloredByElement(boolean keepsCarbons) {
    return colored(
        atom -> {
          int element = table.element(atom);
          return element == Elements.NONE || (keepsCarbons && element == CARBON)
              ? colors.applyAsInt(atom)
              : Elements.color(element);
        });
  }

  /** Every atom of the frame, selected or not. */
  public Structure whole() {
    return new Structure(source, table, colors, null);
  }

  /** The same atoms where an operator of an assembly puts them. */
  public Structure moved(Affine operator) {
    return new Structure(source, new MovedAtoms(table, operator), colors, selected);
  }

  /** The atoms of {@link #whole} as they were read. */
  public AtomTable table() {
    return table;
  }

  /** The number that an atom has in {@link #whole}. */
  public int wholeIndex(int atom) {
    return selected == null ? atom : selected[atom];
  }

  /** The number here of an atom of {@link #whole}, or a negative number if it is not selected. */
  public int indexOf(int wholeIndex) {
    return selected == null ? wholeIndex : Arrays.binarySearch(selected, wholeIndex);
  }

  public int size() {
    return selected == null ? table.size() : selected.length;
  }

  public Point position(int atom) {
    return table.position(wholeIndex(atom));
  }

  /** The atomic number, or {@link Elements#NONE}. */
  public int element(int atom) {
    return table.element(wholeIndex(atom));
  }

  /** The atom's name as the file spells it, such as CA or O5', or the label of its type. */
  public String name(int atom) {
    return table.name(wholeIndex(atom));
  }

  /** The atom's residue, or {@link Residue#NONE} in a format that has none. */
  public Residue residue(int atom) {
    return table.topology().residue(wholeIndex(atom));
  }

  /** Whether the atom is in a water molecule, or is a coarse-grained water bead. */
  public boolean isWater(int atom) {
    String residue = residue(atom).name();
    return Residues.isWater(residue)
        || (Residues.isCoarseWater(residue) && element(atom) == Elements.NONE);
  }

  /** The radius of the atom in the space-filling style, with the radius scale applied. */
  public double radius(int atom) {
    return options().radiusScale() * table.radius(wholeIndex(atom));
  }

  /** The radius of a particle that has neither an element nor a radius of its own. */
  public double spacing() {
    return table.spacing();
  }

  /** The colour that the user's colouring, or else the style's default one, gives the atom. */
  public Rgb color(int atom) {
    return Rgb.ofSrgb(srgb(atom));
  }

  /** The same colour as 0xRRGGBB. */
  public int srgb(int atom) {
    return colors.applyAsInt(wholeIndex(atom));
  }

  /** The residues, secondary structure and cell of the whole frame. */
  public MolecularTopology topology() {
    return table.topology();
  }

  public ImportOptions options() {
    return source.options();
  }

  /** Visits the bonds among these atoms: those that distances suggest, and those in the file. */
  public void forEachBond(BondVisitor visitor) {
    BondList stated = topology().bonds();
    if (!stated.isComplete() && size() > 0) {
      Bonds.find(
          size(),
          this::position,
          atom ->
              element(atom) == Elements.NONE ? 1.2 * spacing() : Elements.bondReach(element(atom)),
          (one, other) -> {
            if (stated.leavesOpen(wholeIndex(one), wholeIndex(other))) {
              visitor.bond(one, other, 1);
            }
          });
    }
    for (BondList.Bond bond : stated.all()) {
      int one = indexOf(bond.one());
      int other = indexOf(bond.other());
      if (one >= 0 && other >= 0 && position(one).minus(position(other)).length() > 0) {
        visitor.bond(one, other, bond.order());
      }
    }
  }

  /** Warns about the file, once however many frames give the same message. */
  public void warn(String message) {
    source.warnOnce(new Location.At(1, 1), message);
  }

  /** An error that names the file. */
  public SceneException error(String message) {
    return source.error(message);
  }
}
