package nullcone.cli;

import java.util.List;
import java.util.stream.Stream;
import nullcone.conformal.Vec3;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.format.atoms.style.AtomStyles;
import nullcone.job.FlagList;
import nullcone.job.NumberFormats;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to draw a file of atoms, particles or faces. */
final class ImportFlags {
  @Option(
      names = "--style",
      paramLabel = "NAME",
      description = "For atoms: space-filling, ball-and-stick or sticks.")
  String style = "space-filling";

  @Option(
      names = "--color-by",
      paramLabel = "WHAT",
      description = "For atoms: element, chain, type, or a numeric column.")
  @Nullable String colorBy;

  @Option(
      names = "--frame",
      paramLabel = "N",
      description = "One frame of a film, or one model; the first is 1.")
  @Nullable String frame;

  @Option(
      names = "--radius-scale",
      paramLabel = "X",
      description = "Multiply the radii of atoms and points.")
  @Nullable String radiusScale;

  @Option(names = "--no-water", description = "Leave out the water of a PDB or mmCIF file.")
  boolean noWater;

  @Option(
      names = "--view",
      paramLabel = "X,Y,Z",
      description = "Look at atoms or a mesh from this direction.")
  @Nullable String view;

  @Option(
      names = "--columns",
      paramLabel = "LIST",
      description = "What a table's columns hold: x,y,z,-,radius or x=east,y=north,z=3.")
  @Nullable String columns;

  ImportOptions options(Flags flags) {
    if (!AtomStyles.names().contains(style)) {
      throw flags.bad(
          "--style must be one of "
              + String.join(", ", AtomStyles.names())
              + ", not '"
              + style
              + "'");
    }
    Boolean sticks = ImportOptions.STYLES.get(style);
    return new ImportOptions(
        sticks != null && sticks,
        colorBy,
        flags.count("--frame", frame, 999_999_999, 1),
        flags.number("--radius-scale", radiusScale, 1e-5, 1e5, 1),
        !noWater,
        view == null ? null : direction(view, flags),
        columns,
        frame != null,
        sticks == null ? Representation.DEFAULT.withStyles(style) : Representation.DEFAULT);
  }

  /** The flags that differ from their defaults. Saved checkpoints hold this exact text. */
  List<String> given(Flags flags) {
    ImportOptions options = options(flags);
    FlagList given = new FlagList();
    given.addIf(!style.equals(AtomStyles.SPACE_FILLING), "--style " + style);
    given.addIf(colorBy != null, "--color-by " + colorBy);
    given.addIf(options.frame() > 1, "--frame " + options.frame());
    given.addIf(
        options.radiusScale() != 1,
        "--radius-scale " + NumberFormats.rounded(options.radiusScale(), 15));
    given.addIf(noWater, "--no-water");
    given.addIf(view != null, "--view " + view);
    given.addIf(columns != null, "--columns " + columns);
    return given.toList();
  }

  private static Vec3 direction(String text, Flags flags) {
    double[] parts =
        Stream.of(text.split(",", -1))
            .mapToDouble(part -> flags.number("each part of --view", part.strip(), -1e9, 1e9, 0))
            .toArray();
    if (parts.length != 3 || new Vec3(parts[0], parts[1], parts[2]).length() == 0) {
      throw flags.bad("--view must be a direction such as 1,0,0, not '" + text + "'");
    }
    return new Vec3(parts[0], parts[1], parts[2]);
  }
}
