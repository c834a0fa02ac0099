package nullcone.format;

import java.util.Map;
import nullcone.conformal.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * How to draw a file of atoms, particles or faces.
 *
 * @param ballAndStick whether atoms are small, with bonds between them
 * @param colorBy {@code element}, {@code chain}, {@code type} or a column's name; null for the
 *     format's default
 * @param frame which model or frame, from 1
 * @param water whether water is drawn
 * @param view the direction from which it is seen; null to choose one
 * @param columns what the columns of a table, an XYZ file or a LAMMPS dump hold, in the syntax of
 *     {@code --columns}; null to go by the file's header
 * @param frameChosen Internal: whether the frame was asked for, so that the file's other frames
 *     need no warning
 * @param representation the style, the selection and what is drawn with the atoms
 * @param originalView Internal: whether a view is chosen as version 0.1.0 chose it, which showed
 *     some flat structures edge on. Its checkpoints hold samples of that view
 */
public record ImportOptions(
    boolean ballAndStick,
    @Nullable String colorBy,
    int frame,
    double radiusScale,
    boolean water,
    @Nullable Vec3 view,
    @Nullable String columns,
    boolean frameChosen,
    Representation representation,
    boolean originalView) {
  public static final ImportOptions DEFAULT = new ImportOptions(false, null, 1, 1, true, null);

  /** The two styles that {@code ballAndStick} chooses between, and its value for each. */
  public static final Map<String, Boolean> STYLES =
      Map.of("space-filling", false, "ball-and-stick", true);

  /** Options that leave the meaning of the columns to the file's header. */
  public ImportOptions(
      boolean ballAndStick,
      @Nullable String colorBy,
      int frame,
      double radiusScale,
      boolean water,
      @Nullable Vec3 view) {
    this(
        ballAndStick,
        colorBy,
        frame,
        radiusScale,
        water,
        view,
        null,
        frame > 1,
        Representation.DEFAULT,
        false);
  }

  /**
   * These options with the columns named, either in order ({@code x,y,z,-,radius}) or by role
   * ({@code x=east,y=north,z=3}).
   */
  public ImportOptions withColumns(@Nullable String names) {
    return new ImportOptions(
        ballAndStick,
        colorBy,
        frame,
        radiusScale,
        water,
        view,
        names,
        frameChosen,
        representation,
        originalView);
  }

  /** These options with one frame asked for, counted from 1. */
  public ImportOptions withFrame(int number) {
    return new ImportOptions(
        ballAndStick,
        colorBy,
        number,
        radiusScale,
        water,
        view,
        columns,
        true,
        representation,
        originalView);
  }

  /** These options with another style, selection, assembly or colour map. */
  public ImportOptions with(Representation other) {
    return new ImportOptions(
        ballAndStick,
        colorBy,
        frame,
        radiusScale,
        water,
        view,
        columns,
        frameChosen,
        other,
        originalView);
  }

  /** Internal: these options with {@code originalView} set. */
  public ImportOptions withOriginalView() {
    return new ImportOptions(
        ballAndStick,
        colorBy,
        frame,
        radiusScale,
        water,
        view,
        columns,
        frameChosen,
        representation,
        true);
  }
}
