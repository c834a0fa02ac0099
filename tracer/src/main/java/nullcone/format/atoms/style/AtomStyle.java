package nullcone.format.atoms.style;

import nullcone.format.SceneException;
import nullcone.format.atoms.structure.ColoredParts;
import nullcone.format.atoms.structure.Structure;

/** A way of drawing atoms. */
public interface AtomStyle {
  /**
   * The shapes for some atoms, of which there is at least one. They are tinted with the atoms'
   * colours and have no material, so that the scene can give them one.
   */
  ColoredParts draw(Structure atoms) throws SceneException;

  /** What the atoms are coloured by unless the user says, as a value of {@code --color-by}. */
  default String defaultColorBy(Structure atoms) {
    return "element";
  }

  /** Whether the style colours a complex of several chains by chain, unless the user says. */
  default boolean distinguishesChains(Structure atoms) {
    return false;
  }
}
