package nullcone.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import nullcone.conformal.Vec3;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.format.SceneException;
import nullcone.format.atoms.Trajectory;
import nullcone.format.atoms.color.ColorMap;
import nullcone.format.atoms.reader.CifFiles;
import nullcone.format.atoms.select.Selection;
import nullcone.format.atoms.select.SelectionException;
import nullcone.format.atoms.style.AtomStyles;
import nullcone.format.objects.ObjectFormats;
import nullcone.format.text.SourceFile;
import nullcone.job.FlagList;
import nullcone.job.NumberFormats;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to draw a file of atoms, particles or faces. */
final class ImportFlags {
  @Option(
      names = "--style",
      paramLabel = "NAME",
      description =
          "For atoms: space-filling, ball-and-stick, sticks, cartoon or surface; or several, as in cartoon,surface.")
  @Nullable String style;

  @Option(
      names = "--color-by",
      paramLabel = "WHAT",
      description =
          "For atoms: element, chain, type, rainbow, structure, bfactor, a column, or a colour.")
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

  @Option(
      names = "--select",
      paramLabel = "EXPR",
      description = "Draw only these atoms, as in 'protein and chain A' or 'z < 20'.")
  @Nullable String select;

  @Option(
      names = "--assembly",
      paramLabel = "ID",
      description = "Draw a biological assembly of a PDB or mmCIF file.")
  @Nullable String assembly;

  @Option(names = "--box", description = "Draw the periodic cell.")
  boolean box;

  @Option(names = "--legend", description = "Add a colour bar or a key to the atoms' colours.")
  boolean legend;

  @Option(
      names = "--color-map",
      paramLabel = "NAME",
      description = "The colours for --color-by: viridis, plasma, coolwarm, turbo and others.")
  @Nullable String colorMap;

  @Option(
      names = "--color-range",
      paramLabel = "MIN,MAX",
      description = "The values at the ends of the colour map.")
  @Nullable String colorRange;

  @Option(
      names = "--opacity",
      paramLabel = "X",
      description = "The opacity of the surface, or else of the atoms, up to 1.")
  @Nullable String opacity;

  ImportOptions options(Flags flags) {
    boolean sticks = AtomStyles.BALL_AND_STICK.equals(style);
    return new ImportOptions(
        sticks,
        colorBy,
        flags.count("--frame", frame, 999_999_999, 1),
        flags.number("--radius-scale", radiusScale, 1e-5, 1e5, 1),
        !noWater,
        view == null ? null : direction(view, flags),
        columns,
        frame != null,
        representation(flags, sticks),
        false);
  }

  private Representation representation(Flags flags, boolean sticks) {
    try {
      if (select != null) {
        Selection.parse(select);
      }
      if (colorMap != null) {
        ColorMap.of(colorMap);
      }
      return new Representation(
          style == null || sticks ? List.of() : AtomStyles.parse(style),
          select,
          assembly,
          box,
          legend,
          colorMap,
          colorRange == null ? null : range(colorRange, flags),
          opacity == null ? null : flags.number("--opacity", opacity, 0.01, 1, 1));
    } catch (SelectionException e) {
      throw flags.bad("in --select, " + e.getMessage());
    } catch (IllegalArgumentException e) {
      throw flags.bad(String.valueOf(e.getMessage()));
    }
  }

  private static Representation.Range range(String text, Flags flags) {
    String[] ends = text.split("[,:]", -1);
    if (ends.length != 2) {
      throw flags.bad("--color-range must be two numbers such as 0,100, not '" + text + "'");
    }
    return new Representation.Range(
        flags.number("each end of --color-range", ends[0].strip(), -1e30, 1e30, 0),
        flags.number("each end of --color-range", ends[1].strip(), -1e30, 1e30, 0));
  }

  /** The flags that differ from their defaults. Saved checkpoints hold this exact text. */
  List<String> given(Flags flags, Path scene) {
    ImportOptions options = options(flags);
    FlagList given = new FlagList();
    given.addIf(
        style != null && (!style.equals(AtomStyles.SPACE_FILLING) || hasOtherDefault(scene)),
        "--style " + style);
    given.addIf(colorBy != null, "--color-by " + colorBy);
    given.addIf(options.frame() > 1, "--frame " + options.frame());
    given.addIf(
        options.radiusScale() != 1,
        "--radius-scale " + NumberFormats.rounded(options.radiusScale(), 15));
    given.addIf(noWater, "--no-water");
    given.addIf(view != null, "--view " + view);
    given.addIf(columns != null, "--columns " + columns);
    given.addIf(select != null, "--select " + select);
    given.addIf(assembly != null, "--assembly " + assembly);
    given.addIf(box, "--box");
    given.addIf(legend, "--legend");
    given.addIf(colorMap != null, "--color-map " + colorMap);
    given.addIf(colorRange != null, "--color-range " + colorRange);
    given.addIf(opacity != null, "--opacity " + opacity);
    return given.toList();
  }

  /** Whether a file is a molfile or a small crystal, which are not space-filling by default. */
  private static boolean hasOtherDefault(Path scene) {
    SourceFile source = new SourceFile(scene, ImportOptions.DEFAULT, used -> {});
    try {
      String format = ObjectFormats.format(source);
      if (Set.of("cif", "mmcif", "bcif").contains(format) && source.isRegularFile()) {
        return !Trajectory.preferredStyle(source, CifFiles::open).equals(AtomStyles.SPACE_FILLING);
      }
      return format.equals("sdf") || format.equals("mol");
    } catch (IOException | SceneException e) {
      // The fault is reported when the scene is read.
      return false;
    }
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
