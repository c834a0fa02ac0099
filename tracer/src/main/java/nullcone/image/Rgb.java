package nullcone.image;

/** A colour or an amount of light, in linear RGB. */
public record Rgb(double r, double g, double b) {
  public static final Rgb BLACK = grey(0);
  public static final Rgb WHITE = grey(1);

  /** The same amount of each primary. */
  public static Rgb grey(double value) {
    return new Rgb(value, value, value);
  }

  /** The colour written in sRGB as 0xRRGGBB. */
  public static Rgb ofSrgb(int code) {
    return new Rgb(
        Srgb.decode((code >> 16 & 255) / 255.0),
        Srgb.decode((code >> 8 & 255) / 255.0),
        Srgb.decode((code & 255) / 255.0));
  }

  /** A multiple. */
  public Rgb times(double factor) {
    return new Rgb(r * factor, g * factor, b * factor);
  }

  /** The sum. */
  public Rgb plus(Rgb other) {
    return new Rgb(r + other.r, g + other.g, b + other.b);
  }

  /** Writes the three into an array. */
  public void into(double[] rgb) {
    rgb[0] = r;
    rgb[1] = g;
    rgb[2] = b;
  }

  /** The largest of the three. */
  public double max() {
    return Math.max(r, Math.max(g, b));
  }

  /** Whether there is no light at all. */
  public boolean isBlack() {
    return r == 0 && g == 0 && b == 0;
  }
}
