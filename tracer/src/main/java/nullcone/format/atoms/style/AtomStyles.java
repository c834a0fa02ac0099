package nullcone.format.atoms.style;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import nullcone.format.ImportOptions;
import nullcone.format.atoms.chemistry.Residues;
import nullcone.format.atoms.surface.SurfaceStyle;
import nullcone.format.text.Messages;

/** The styles, by the names that {@code --style} takes. */
public final class AtomStyles {
  public static final String SPACE_FILLING = "space-filling";
  public static final String BALL_AND_STICK = "ball-and-stick";

  private static final Map<String, AtomStyle> STYLES =
      Map.ofEntries(
          Map.entry(SPACE_FILLING, new SpaceFilling()),
          Map.entry(BALL_AND_STICK, new BallAndStick()),
          Map.entry("cartoon", new Cartoon()),
          Map.entry("surface", new SurfaceStyle()),
          Map.entry("sticks", new Sticks()));

  /** What VMD, PyMOL and ChimeraX call the styles. */
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "vdw",
          SPACE_FILLING,
          "spheres",
          SPACE_FILLING,
          "cpk",
          BALL_AND_STICK,
          "licorice",
          "sticks",
          "newcartoon",
          "cartoon",
          "ribbon",
          "cartoon",
          "ribbons",
          "cartoon",
          "surf",
          "surface",
          "msms",
          "surface");

  private AtomStyles() {}

  /** Whether a style draws the bonds of all its atoms. */
  public static boolean drawsBonds(String name) {
    return name.equals("sticks") || name.equals(BALL_AND_STICK);
  }

  /** The names, in alphabetical order. */
  public static List<String> names() {
    return List.copyOf(new TreeSet<>(STYLES.keySet()));
  }

  /**
   * The names in some text such as "cartoon" or "cartoon,surface".
   *
   * @throws IllegalArgumentException with a message for the user if one is not a style
   */
  public static List<String> parse(String text) {
    List<String> names = Stream.of(text.split("[,+]", -1)).map(String::strip).toList();
    for (String name : names) {
      if (!STYLES.containsKey(name)) {
        throw new IllegalArgumentException(complaint(name));
      }
    }
    return names;
  }

  /** The error message for a name that is not a style. */
  public static String complaint(String name) {
    String meant = OTHER_NAMES.getOrDefault(name.toLowerCase(Locale.ROOT), name);
    return "unknown style "
        + Messages.quote(name)
        + "; "
        + (meant.equals(name)
            ? Messages.suggest(name, names())
            : "did you mean " + Messages.quote(meant) + "?");
  }

  /**
   * Whether a style leaves out water. Cartoons and surfaces do, even from a selection such as
   * "chain A", unless the selection names water.
   */
  public static boolean hidesWater(String name, ImportOptions options) {
    if (!name.equals("cartoon") && !name.equals("surface")) {
      return false;
    }
    String selection = Objects.requireNonNullElse(options.representation().selection(), "");
    return Stream.of(selection.toUpperCase(Locale.ROOT).split("\\W+", -1))
        .noneMatch(word -> word.matches("WATERS?|SOLVENT") || Residues.isWater(word));
  }

  /** The style that has one of the {@link #names}. */
  public static AtomStyle named(String name) {
    return Objects.requireNonNull(STYLES.get(name));
  }

  /** The names of the styles that some options ask for, of which there is at least one. */
  public static List<String> chosen(ImportOptions options) {
    List<String> styles = options.representation().styles();
    return styles.isEmpty()
        ? List.of(options.ballAndStick() ? BALL_AND_STICK : SPACE_FILLING)
        : styles;
  }
}
