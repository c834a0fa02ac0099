package nullcone.format.atoms.structure;

import nullcone.conformal.Point;
import nullcone.shape.affine.Affine;
import org.jspecify.annotations.Nullable;

/** The atoms of a table, where one of an assembly's operators puts them. */
record MovedAtoms(AtomTable original, Affine operator) implements AtomTable {
  @Override
  public Point position(int atom) {
    return operator.apply(original.position(atom));
  }

  @Override
  public int size() {
    return original.size();
  }

  @Override
  public int element(int atom) {
    return original.element(atom);
  }

  @Override
  public String name(int atom) {
    return original.name(atom);
  }

  @Override
  public AtomColumn names() {
    return original.names();
  }

  @Override
  public double radius(int atom) {
    return original.radius(atom);
  }

  @Override
  public double spacing() {
    return original.spacing();
  }

  @Override
  public MolecularTopology topology() {
    return original.topology();
  }

  @Override
  public @Nullable AtomColumn column(String name) {
    return original.column(name);
  }

  @Override
  public String suggestColumn(String name) {
    return original.suggestColumn(name);
  }
}
