package nullcone.format.atoms.crystal;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.text.Location;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;

/** Settles the elements of a crystal's sites, from their types or else from their labels. */
final class SiteElements {
  private static final Pattern LETTERS = Pattern.compile("[A-Za-z]+");

  private final CifItems items;

  /** The elements of the file's formula and of its table of types; empty if it has neither. */
  private final Set<Integer> formula = new HashSet<>();

  private final Set<String> guesses = new LinkedHashSet<>();

  SiteElements(CifItems items) {
    this.items = items;
    addToFormula(items.text(0, "chemical_formula_sum"));
    for (int row = 0; row < items.rows("atom_type_symbol"); row++) {
      addToFormula(items.text(row, "atom_type_symbol"));
    }
    formula.remove(Elements.NONE);
  }

  private void addToFormula(String text) {
    LETTERS.matcher(text).results().forEach(word -> formula.add(Elements.ofSymbol(word.group())));
  }

  /** The element of a row of the table of sites, or {@link Elements#NONE}. */
  int of(int row) {
    int typed = Elements.ofSymbol(letters(items.text(row, "atom_site_type_symbol")));
    if (typed != Elements.NONE) {
      return typed;
    }
    String label = items.text(row, "atom_site_type_symbol", "atom_site_label");
    int element = fromLabel(letters(label));
    if (element == Elements.NONE) {
      guesses.add(Messages.quote(label) + " as none");
    }
    return element;
  }

  private static String letters(String label) {
    Matcher letters = LETTERS.matcher(label);
    return letters.lookingAt() ? letters.group() : "";
  }

  /** Mineralogists call water Wat, and the tetrahedral site of a silicate T. */
  private int fromLabel(String letters) {
    if (letters.regionMatches(true, 0, "wat", 0, 3)) {
      return Elements.ofSymbol("O");
    }
    int shorter =
        letters.isEmpty() || letters.startsWith("T")
            ? Elements.NONE
            : Elements.ofSymbol(letters.substring(0, 1));
    int longer = letters.length() < 2 ? Elements.NONE : Elements.ofSymbol(letters.substring(0, 2));
    if (shorter == Elements.NONE || longer == Elements.NONE) {
      return Math.max(shorter, longer);
    }
    if (formula.contains(shorter) != formula.contains(longer)) {
      return formula.contains(longer) ? longer : shorter;
    }
    if (Character.isUpperCase(letters.charAt(1))) {
      guesses.add(Messages.quote(letters) + " as " + Elements.symbol(longer));
    }
    return longer;
  }

  void warn(SourceFile source, Location place) {
    if (!guesses.isEmpty()) {
      source.warnOnce(
          place,
          "elements are guessed from labels: "
              + String.join(", ", guesses.stream().limit(8).toList()));
    }
  }
}
