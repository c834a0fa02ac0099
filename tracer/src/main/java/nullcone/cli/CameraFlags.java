package nullcone.cli;

import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.job.CameraOverride;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that move the camera of any kind of scene. */
final class CameraFlags {
  private static final double LARGEST = 1e30;

  @Option(names = "--from", paramLabel = "X,Y,Z", description = "Put the camera here.")
  @Nullable String from;

  @Option(names = "--at", paramLabel = "X,Y,Z", description = "Point the camera at this place.")
  @Nullable String at;

  @Option(names = "--up", paramLabel = "X,Y,Z", description = "The camera's up direction.")
  @Nullable String up;

  @Option(
      names = "--fov",
      paramLabel = "DEGREES",
      description = "The field of view, from top to bottom.")
  @Nullable String fov;

  @Option(
      names = "--ortho-height",
      paramLabel = "X",
      description = "The height that an orthographic camera shows.")
  @Nullable String height;

  CameraOverride override(Flags flags) {
    Vec3 vertical = up == null ? null : triple("--up", up, flags);
    if (vertical != null && vertical.length() == 0) {
      throw flags.bad("--up must be a direction such as 0,1,0, not '" + up + "'");
    }
    if (fov != null && height != null) {
      throw flags.bad("--fov cannot go with --ortho-height, because both set the field of view");
    }
    return new CameraOverride(
        from == null ? null : Point.ORIGIN.plus(triple("--from", from, flags)),
        at == null ? null : Point.ORIGIN.plus(triple("--at", at, flags)),
        vertical,
        flags.number("--fov", fov, 1e-9, 360, 0),
        flags.number("--ortho-height", height, 1 / LARGEST, LARGEST, 0));
  }

  /** The flags that were given. Saved checkpoints hold this exact text. */
  List<String> given(Flags flags) {
    return override(flags).flags().entrySet().stream()
        .map(flag -> flag.getKey() + " " + flag.getValue())
        .toList();
  }

  /** Three numbers. They may be in brackets, as they are in a YAML scene. */
  private static Vec3 triple(String flag, String text, Flags flags) {
    String[] parts = text.strip().replaceFirst("^\\[(.*)]$", "$1").split(",", -1);
    if (parts.length != 3) {
      throw flags.bad(flag + " must be three numbers such as 0,1.5,-4, not '" + text + "'");
    }
    double[] values = new double[3];
    for (int i = 0; i < 3; i++) {
      values[i] = flags.number("each part of " + flag, parts[i].strip(), -LARGEST, LARGEST, 0);
    }
    return new Vec3(values[0], values[1], values[2]);
  }
}
