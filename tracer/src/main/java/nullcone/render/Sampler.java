package nullcone.render;

/**
 * Places a pixel's samples: the first two dimensions of Sobol's sequence, Owen-scrambled for each
 * pixel. Any 2ᵏ of them, from the first, fall one in each cell of every grid of 2ᵏ equal cells
 * whose sides are powers of two. They depend on the seed and the pixel, and on nothing else.
 */
final class Sampler {
  private static final double TO_UNIT = 0x1p-32;

  private final long seed;
  private int scrambleX;
  private int scrambleY;

  Sampler(long seed) {
    this.seed = mix(seed);
  }

  void startPixel(int x, int y) {
    long hash = mix(seed + ((long) y << 32 | x));
    scrambleX = (int) hash;
    scrambleY = (int) (hash >> 32);
  }

  /** From 0 up to 1, across the pixel. */
  double x(int sample) {
    return scrambled(sample, scrambleX);
  }

  /** From 0 up to 1, down the pixel. */
  double y(int sample) {
    // The second dimension's matrix is Pascal's triangle mod 2, which factors into five shifts.
    int digits = sample;
    digits ^= (digits >>> 1) & 0x55555555;
    digits ^= (digits >>> 2) & 0x33333333;
    digits ^= (digits >>> 4) & 0x0f0f0f0f;
    digits ^= (digits >>> 8) & 0x00ff00ff;
    digits ^= digits >>> 16;
    return scrambled(digits, scrambleY);
  }

  /**
   * Takes binary digits with the most significant in bit 0. Carries only run upwards, so each step
   * flips a digit according to those before it, which is what Owen's scrambling is.
   */
  private static double scrambled(int digits, int key) {
    int bits = digits + key;
    bits ^= bits * 0x9e3779b8;
    bits *= (key >>> 15) | 1;
    bits ^= bits * 0x7f4a7c16;
    bits += (key * 0x2545f491) >>> 7;
    bits ^= bits * 0x4f6cdd1e;
    return Integer.toUnsignedLong(Integer.reverse(bits)) * TO_UNIT;
  }

  private static long mix(long value) {
    long bits = (value + 1) * 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 31)) * 0xd1342543de82ef95L;
    bits = (bits ^ (bits >>> 29)) * 0x2545f4914f6cdd1dL;
    return bits ^ (bits >>> 32);
  }
}
