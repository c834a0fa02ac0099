package nullcone.format.atoms.color;

/** Colours for categories, as 0xRRGGBB. */
public final class ColorMaps {
  private static final int[] CATEGORIES = {
    0x4a86c5, 0xe8883a, 0x58a868, 0xd1504f, 0x9572bd, 0xe3c14f, 0x52b5bd, 0xdd8bb8, 0x9a7058,
    0x9db848
  };

  private ColorMaps() {}

  /** The colour of a category. After the first ten, hues step on by the golden angle. */
  public static int category(int index) {
    if (index < CATEGORIES.length) {
      return CATEGORIES[index];
    }
    double hue = index * 0.6180339887498949 % 1;
    double brightest = 235 - 45 * (index % 3);
    double saturation = index % 2 == 0 ? 0.75 : 0.45;
    int color = 0;
    for (int offset = 5; offset > 0; offset -= 2) {
      double sector = (offset + 6 * hue) % 6;
      double dip = Math.max(0, Math.min(1, Math.min(sector, 4 - sector)));
      color = color << 8 | (int) Math.round(brightest * (1 - saturation * dip));
    }
    return color;
  }
}
