package nullcone.image.io;

import java.util.Map;
import nullcone.image.Channels;
import nullcone.image.DisplayTransform;

/**
 * The specification of a picture file that is to be written.
 *
 * @param deep whether a PNG or PPM has 16 bits for each channel instead of 8
 * @param notes text metadata to record in the file, under keys of ASCII letters
 * @param dpi the pixels per inch to record in a PNG, or 0 to record none
 */
public record ImageSpec(
    int width,
    int height,
    Channels channels,
    DisplayTransform display,
    boolean deep,
    Map<String, String> notes,
    double dpi) {

  /** The specification of a picture that has no size in print. */
  public ImageSpec(
      int width,
      int height,
      Channels channels,
      DisplayTransform display,
      boolean deep,
      Map<String, String> notes) {
    this(width, height, channels, display, deep, notes, 0);
  }

  /** The specification of a picture with eight bits each of red, green and blue. */
  public static ImageSpec plain(int width, int height, DisplayTransform display) {
    return new ImageSpec(width, height, Channels.RGB, display, false, Map.of());
  }
}
