package nullcone.format.atoms.select;

import java.util.function.IntPredicate;

/** A part of a selection that is true or false of each atom. */
interface Condition {
  /** The test for the atoms of one frame. */
  IntPredicate bind(Scope scope) throws SelectionException;
}
