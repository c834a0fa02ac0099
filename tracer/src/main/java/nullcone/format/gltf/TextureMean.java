package nullcone.format.gltf;

import nullcone.conformal.Vec3;
import nullcone.image.Rgb;

/**
 * The mean of a texture over the part of it that a primitive uses.
 *
 * @param colorVaries whether the colour differs visibly from place to place
 * @param translucent whether much of it is neither opaque nor fully transparent
 */
record TextureMean(Rgb color, double alpha, boolean colorVaries, boolean translucent) {
  /** The mean where there is no texture. */
  static final TextureMean WHITE = new TextureMean(Rgb.WHITE, 1, false, false);

  private static final int SAMPLES = 512;
  private static final double VISIBLE = 0.05;

  /** Multiples of the inverse powers of this number cover a square evenly. */
  private static final double PLASTIC_RATIO = 1.324717957244746;

  static TextureMean of(TextureReference map, Attribute coordinates, Topology topology) {
    SampledTexture texture = map.texture();
    Vec3 sum = new Vec3(0, 0, 0);
    double squares = 0;
    double alpha = 0;
    int partial = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      Vec3 uv = samplePoint(map, coordinates, topology, sample);
      int x = texture.column(uv.x());
      int y = texture.row(uv.y());
      Rgb texel = texture.picture().get(x, y);
      Vec3 color = new Vec3(texel.r(), texel.g(), texel.b());
      sum = sum.plus(color);
      squares += color.dot(color);
      alpha += texture.picture().alpha(x, y);
      partial += Math.abs(texture.picture().alpha(x, y) - 0.5) < 0.5 - VISIBLE ? 1 : 0;
    }
    Vec3 mean = sum.times(1.0 / SAMPLES);
    return new TextureMean(
        new Rgb(mean.x(), mean.y(), mean.z()),
        alpha / SAMPLES,
        squares / SAMPLES - mean.dot(mean) > VISIBLE * VISIBLE,
        partial > SAMPLES / 4);
  }

  private static Vec3 samplePoint(
      TextureReference map, Attribute coordinates, Topology topology, int sample) {
    int first = topology.size() * (int) ((long) sample * topology.count() / SAMPLES);
    Vec3[] corners = new Vec3[3];
    for (int i = 0; i < 3; i++) {
      corners[i] = map.at(coordinates, topology.corners()[first + i % topology.size()]);
    }
    double b = (0.5 + sample / PLASTIC_RATIO) % 1;
    double c = (0.5 + sample / (PLASTIC_RATIO * PLASTIC_RATIO)) % 1;
    boolean outside = b + c > 1;
    return corners[0]
        .plus(corners[1].minus(corners[0]).times(outside ? 1 - b : b))
        .plus(corners[2].minus(corners[0]).times(outside ? 1 - c : c));
  }
}
