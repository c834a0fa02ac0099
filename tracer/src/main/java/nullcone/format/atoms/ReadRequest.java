package nullcone.format.atoms;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import nullcone.format.ImportOptions;
import nullcone.format.atoms.select.Selection;
import nullcone.format.atoms.select.SelectionException;
import nullcone.format.atoms.structure.AtomProperties;
import nullcone.format.atoms.structure.BondProperties;
import nullcone.format.atoms.style.AtomStyles;

/**
 * What a reader must keep for all the uses of a file. The rest is skipped, which saves time and
 * memory.
 *
 * @param columns the words that may name columns to select or colour by
 * @param water whether any use draws water
 * @param fileColors whether any use takes the colours that the file gives
 * @param bonds whether any use may need bonds
 * @param box whether any use draws the periodic cell
 */
public record ReadRequest(
    Set<String> columns, boolean water, boolean fileColors, boolean bonds, boolean box) {
  /** What the options of one or more uses need. */
  public static ReadRequest of(List<ImportOptions> uses) {
    Set<String> columns = new LinkedHashSet<>();
    boolean water = false;
    boolean fileColors = false;
    boolean bonds = false;
    for (ImportOptions use : uses) {
      String colorBy = use.colorBy();
      if (colorBy != null) {
        columns.add(colorBy);
        columns.addAll(colorBy.equalsIgnoreCase("rainbow") ? List.of("chain", "id") : List.of());
      }
      String selection = use.representation().selection();
      if (selection != null) {
        columns.addAll(selectedColumns(selection));
      }
      water |= use.water();
      fileColors |= colorBy == null;
      bonds |= !Set.of(AtomStyles.SPACE_FILLING, "surface").containsAll(AtomStyles.chosen(use));
    }
    bonds |=
        columns.stream()
            .anyMatch(word -> BondProperties.NAMES.contains(word.toLowerCase(Locale.ROOT)));
    return new ReadRequest(
        columns,
        water,
        fileColors,
        bonds,
        uses.stream().anyMatch(use -> use.representation().box()));
  }

  private static List<String> selectedColumns(String selection) {
    try {
      return Selection.parse(selection).properties().stream()
          .filter(word -> !AtomProperties.isCoordinate(word))
          .toList();
    } catch (SelectionException e) {
      // The fault is reported when the selection is applied.
      return List.of();
    }
  }
}
