package nullcone.image;

/** Turns a rendered value into what a screen is sent. */
public interface Display {
  /** Light, encoded as sRGB. Whatever is brighter than 1 is white. */
  Display SRGB = new Srgb();

  /** Values from 0 to 1 as they stand, for data and for formats whose colours are already coded. */
  Display DIRECT = value -> value < 1 ? Math.max(0, (int) (value * 255 + 0.5f)) : 255;

  /** The code, from 0 to 255, for one channel of one pixel. */
  int code(float value);
}
