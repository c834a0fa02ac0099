package nullcone.format.gltf;

import de.javagl.jgltf.impl.v2.Sampler;
import de.javagl.jgltf.model.GltfConstants;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import nullcone.conformal.Vec3;
import nullcone.format.text.Messages;
import nullcone.image.Picture;
import nullcone.image.Rgb;
import nullcone.image.io.ImageReaders;
import org.jspecify.annotations.Nullable;

/** Reads the textures of a glTF file. Each picture is decoded once. */
final class Textures {
  private static final String LEFT_OUT = "the texture is left out";

  private final GltfFile file;
  private final Map<Decoding, Optional<Picture>> pictures = new HashMap<>();
  private final Map<Cutoff, Picture> masked = new HashMap<>();

  private record Decoding(String image, boolean srgb) {}

  private record Cutoff(Picture picture, double alpha) {}

  Textures(GltfFile file) {
    this.file = file;
  }

  /** The texture that a material names, or null if it names none or that cannot be read. */
  @Nullable TextureReference read(Entry info, boolean srgb) {
    if (!info.exists()) {
      return null;
    }
    try {
      Entry texture = file.follow(info.get("index"), "textures");
      Picture picture = picture(file.follow(texture.get("source"), "images"), srgb);
      return picture == null ? null : transformed(sampled(texture.get("sampler"), picture), info);
    } catch (InvalidEntryException e) {
      file.flaw(e.reason(), LEFT_OUT);
      return null;
    }
  }

  private @Nullable Picture picture(Entry image, boolean srgb) {
    return pictures
        .computeIfAbsent(new Decoding(image.path(), srgb), key -> decode(image, srgb))
        .orElse(null);
  }

  private Optional<Picture> decode(Entry image, boolean srgb) {
    try {
      return Optional.of(ImageReaders.read(file.buffers.image(image), srgb));
    } catch (InvalidEntryException e) {
      file.flaw(e.reason(), LEFT_OUT);
    } catch (IOException e) {
      file.flaw(
          "cannot read " + image.path() + ": " + Messages.printable(Messages.reason(e)), LEFT_OUT);
    }
    return Optional.empty();
  }

  private SampledTexture sampled(Entry reference, Picture picture) {
    Sampler sampler = new Sampler();
    try {
      if (reference.exists()) {
        sampler = GltfFile.bind(file.follow(reference, "samplers"), Sampler.class);
      }
    } catch (InvalidEntryException e) {
      file.flaw(e.reason(), "the texture repeats");
    }
    return new SampledTexture(
        picture,
        Rgb.WHITE,
        Objects.requireNonNullElse(sampler.getWrapS(), sampler.defaultWrapS()),
        Objects.requireNonNullElse(sampler.getWrapT(), sampler.defaultWrapT()),
        Objects.equals(sampler.getMagFilter(), GltfConstants.GL_NEAREST));
  }

  private TextureReference transformed(SampledTexture texture, Entry info) {
    Entry transform = file.object(info.extension("KHR_texture_transform"));
    double[] offset = file.numbers(transform.get("offset"), 0, 0);
    double[] scale = file.numbers(transform.get("scale"), 1, 1);
    double angle = file.number(transform.get("rotation"), 0);
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new TextureReference(
        texture,
        (int) file.number(transform.get("texCoord"), file.number(info.get("texCoord"), 0)),
        new Vec3(cos * scale[0], sin * scale[1], offset[0]),
        new Vec3(-sin * scale[0], cos * scale[1], offset[1]));
  }

  /**
   * A picture that cuts out its surface where its alpha is below a cutoff, or nowhere if that is 0.
   * The tracer cuts at one half, so other cutoffs need a copy.
   */
  Picture cutAt(Picture picture, double cutoff) {
    return !picture.hasAlpha() || cutoff == 0.5
        ? picture
        : masked.computeIfAbsent(new Cutoff(picture, cutoff), Textures::copy);
  }

  private static Picture copy(Cutoff cutoff) {
    Picture picture = cutoff.picture;
    Picture copy = new Picture(picture.width(), picture.height());
    for (int y = 0; y < picture.height(); y++) {
      System.arraycopy(picture.row(y), 0, copy.row(y), 0, 3 * picture.width());
      for (int x = 0; cutoff.alpha > 0 && x < picture.width(); x++) {
        copy.setAlpha(x, y, picture.alpha(x, y) < cutoff.alpha ? 0 : 1);
      }
    }
    return copy;
  }
}
