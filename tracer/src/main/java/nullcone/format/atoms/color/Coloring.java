package nullcone.format.atoms.color;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import nullcone.format.atoms.structure.AtomProperties;
import nullcone.image.CssColors;
import nullcone.image.legend.Legend;
import org.jspecify.annotations.Nullable;

/**
 * The colours of a frame's atoms.
 *
 * @param colors the colour of each atom of the whole frame, as 0xRRGGBB
 * @param legend what the colours mean; null if they need no legend, or none was asked for
 * @param copies what replaces those colours in each copy of an assembly; null if they stay
 */
public record Coloring(
    IntUnaryOperator colors, @Nullable Legend legend, @Nullable CopyColors copies) {
  private static final List<String> NAMES =
      List.of(
          "element chain chain-id fragment rainbow structure type residue segment resid bfactor plddt occupancy x y z radial radius index"
              .split(" ", -1));

  private static final Set<String> WITHOUT_COLUMN =
      Set.of(
          "rainbow",
          "fragment",
          "structure",
          "radial",
          "radius",
          "index",
          "serial",
          "name",
          "x",
          "y",
          "z");

  /** Colours that are the same in every copy. */
  public Coloring(IntUnaryOperator colors, @Nullable Legend legend) {
    this(colors, legend, null);
  }

  /** The values of {@code --color-by} other than a column's name and a colour. */
  public static List<String> names() {
    return NAMES;
  }

  /** Whether a value of {@code --color-by} can be used with a table that has no such column. */
  public static boolean needsNoColumn(String colorBy) {
    return WITHOUT_COLUMN.contains(colorBy.toLowerCase(Locale.ROOT))
        || CssColors.parse(colorBy) != CssColors.NONE;
  }

  /** Whether a value of {@code --color-by} depends on where the atoms are. */
  public static boolean isCoordinate(String colorBy) {
    return AtomProperties.isCoordinate(AtomProperties.canonical(colorBy));
  }
}
