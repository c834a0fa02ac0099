package nullcone.format;

import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which atoms of a file are drawn, in which style, and what is drawn with them. Start from {@link
 * #DEFAULT}, and pass the result to {@link ImportOptions#with}.
 *
 * @param styles the names of the styles, which are drawn together; if there are none, {@link
 *     ImportOptions#ballAndStick} decides
 * @param selection an expression such as {@code chain A and not water}; null for all atoms
 * @param assembly the identifier of a biological assembly; null for the atoms as the file has them
 * @param box whether the periodic cell is drawn
 * @param legend whether a colour bar or a key is added to the picture
 * @param colorMap the name of the colour map for numbers; null for the default
 * @param colorRange the values at the two ends of the colour map; null to span the data
 * @param opacity the opacity of the surface, or of the atoms if there is no surface, up to 1; null
 *     for the default
 */
public record Representation(
    List<String> styles,
    @Nullable String selection,
    @Nullable String assembly,
    boolean box,
    boolean legend,
    @Nullable String colorMap,
    @Nullable Range colorRange,
    @Nullable Double opacity) {
  public static final Representation DEFAULT =
      new Representation(List.of(), null, null, false, false, null, null, null);

  /** The values at the start and at the end of a colour map. */
  public record Range(double min, double max) {
    /** Checks that the range is finite and not empty. */
    public Range {
      if (!(min < max) || !Double.isFinite(max - min)) {
        throw new IllegalArgumentException(
            "a colour range must run from a smaller number to a larger one");
      }
    }
  }

  /** Checks the opacity, and drops repeated styles. */
  public Representation {
    styles = List.copyOf(new LinkedHashSet<>(styles));
    if (opacity != null && !(opacity > 0 && opacity <= 1)) {
      throw new IllegalArgumentException(
          "the opacity must be above 0 and at most 1, not " + opacity);
    }
  }

  /** This with one style, or several that are drawn together, such as cartoon and surface. */
  public Representation withStyles(String... names) {
    return new Representation(
        List.of(names), selection, assembly, box, legend, colorMap, colorRange, opacity);
  }

  public Representation withSelection(String expression) {
    return new Representation(
        styles, expression, assembly, box, legend, colorMap, colorRange, opacity);
  }

  public Representation withAssembly(String id) {
    return new Representation(styles, selection, id, box, legend, colorMap, colorRange, opacity);
  }

  public Representation withBox() {
    return new Representation(
        styles, selection, assembly, true, legend, colorMap, colorRange, opacity);
  }

  public Representation withLegend() {
    return new Representation(
        styles, selection, assembly, box, true, colorMap, colorRange, opacity);
  }

  public Representation withColorMap(String name) {
    return new Representation(styles, selection, assembly, box, legend, name, colorRange, opacity);
  }

  public Representation withColorRange(double min, double max) {
    return new Representation(
        styles, selection, assembly, box, legend, colorMap, new Range(min, max), opacity);
  }

  public Representation withOpacity(double value) {
    return new Representation(
        styles, selection, assembly, box, legend, colorMap, colorRange, value);
  }
}
