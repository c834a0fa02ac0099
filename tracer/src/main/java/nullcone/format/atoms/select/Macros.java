package nullcone.format.atoms.select;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import nullcone.format.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * VMD's rarer words, each of which stands for a selection. They are common words, which a table may
 * use for a column or a value. So they have this meaning only where one stands alone as a term.
 */
final class Macros {
  private static final Map<String, String> MEANINGS =
      Map.ofEntries(
          Map.entry("alpha", "protein and name CA"),
          Map.entry("amino", "protein"),
          Map.entry("bonded", "numbonds > 0"),
          Map.entry("buried", "protein and resname ALA CYS ILE LEU MET PHE TRP VAL"),
          Map.entry("surface", "protein and not buried"),
          Map.entry("cyclic", "aromatic or resname PRO"),
          Map.entry("acyclic", "protein and not cyclic"),
          Map.entry("small", "protein and resname ALA GLY SER"),
          Map.entry("medium", "protein and resname ASN ASP ASX CYS HYP PCA PRO THR VAL"),
          Map.entry("large", "protein and not (small or medium)"),
          Map.entry("neutral", "aromatic or resname ASX CYS GLN GLX HYP MET PCA VAL"),
          Map.entry("at", "nucleic and resname A T DA DT ADE THY"),
          Map.entry("cg", "nucleic and resname C G DC DG CYT GUA"),
          Map.entry("glycan", "hetero and resname NAG BGLN FUC AFUC MAN AMAN BMA BMAN"));

  private Macros() {}

  /**
   * The meaning of a word, or null if it is not one of these.
   *
   * @param properties receives the properties that the meaning uses
   */
  static @Nullable Condition find(String word, Set<String> properties) throws SelectionException {
    String meaning = MEANINGS.get(word.toLowerCase(Locale.ROOT));
    if (meaning == null) {
      return null;
    }
    SelectionParser parser = new SelectionParser(meaning);
    Condition condition = parser.parse();
    properties.addAll(parser.properties());
    return scope -> {
      if (scope.find(word) != null) {
        throw new SelectionException(
            "the column " + Messages.quote(word) + " needs a value or a comparison after it");
      }
      // The user did not write these names, so it is no mistake if the file lacks some.
      return condition.bind(new Scope(scope.atoms(), unmatched -> {}));
    };
  }

  static Set<String> words() {
    return MEANINGS.keySet();
  }
}
