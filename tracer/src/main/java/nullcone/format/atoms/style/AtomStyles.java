package nullcone.format.atoms.style;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import nullcone.format.ImportOptions;
import nullcone.format.atoms.surface.SurfaceStyle;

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

  private AtomStyles() {}

  /** The names, in alphabetical order. */
  public static List<String> names() {
    return List.copyOf(new TreeSet<>(STYLES.keySet()));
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
