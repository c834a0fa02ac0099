package nullcone.testing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;

/**
 * Writes small glTF files. JSON is given with single quotes, and each accessor has its own view.
 */
public final class GltfBuilder {
  public static final int BYTE = 5120;
  public static final int UNSIGNED_BYTE = 5121;
  public static final int UNSIGNED_SHORT = 5123;
  public static final int FLOAT = 5126;

  /** A primitive's properties for the square of {@link #square}. */
  public static final String SQUARE =
      "'attributes': {'POSITION': 0, 'TEXCOORD_0': 2}, 'indices': 1";

  private final ByteBuffer data = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private final List<String> views = new ArrayList<>();
  private final List<String> accessors = new ArrayList<>();
  private final List<String> images = new ArrayList<>();
  private String generator = "a test";

  /** Accessors 0, 1 and 2: the unit square's corners, indices and upright texture coordinates. */
  public static GltfBuilder square() {
    return new GltfBuilder()
        .accessor("VEC3", FLOAT, "", 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0)
        .accessor("SCALAR", UNSIGNED_SHORT, "", 0, 1, 2, 0, 2, 3)
        .accessor("VEC2", FLOAT, "", 0, 1, 1, 1, 1, 0, 0, 0);
  }

  /** Adds an accessor. Its further properties are empty, or start with a comma. */
  public GltfBuilder accessor(String type, int component, String more, double... values) {
    int start = data.position();
    for (double value : values) {
      switch (component) {
        case FLOAT -> data.putFloat((float) value);
        case UNSIGNED_SHORT -> data.putShort((short) (int) value);
        default -> data.put((byte) (int) value);
      }
    }
    int size = type.equals("SCALAR") ? 1 : type.equals("MAT4") ? 16 : type.charAt(3) - '0';
    accessors.add(
        "{'bufferView': %s, 'componentType': %s, 'type': '%s', 'count': %s%s}"
            .formatted(view(start), component, type, values.length / size, more));
    return this;
  }

  /** Adds a PNG image, from rows of 0xAARRGGBB pixels. */
  public GltfBuilder image(int width, int... pixels) {
    BufferedImage image =
        new BufferedImage(width, pixels.length / width, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, width, image.getHeight(), pixels, 0, width);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    int start = data.position();
    data.put(png.toByteArray());
    images.add("{'bufferView': %s, 'mimeType': 'image/png'}".formatted(view(start)));
    return this;
  }

  public GltfBuilder generator(String name) {
    generator = name;
    return this;
  }

  private int view(int start) {
    views.add(
        "{'buffer': 0, 'byteOffset': %s, 'byteLength': %s}"
            .formatted(start, data.position() - start));
    data.position((data.position() + 3) / 4 * 4);
    return views.size() - 1;
  }

  /** The bytes of the buffer. */
  public byte[] buffer() {
    return Arrays.copyOf(data.array(), data.position());
  }

  /** The JSON, with some further top-level properties. An empty URI is left out. */
  public String json(String body, String uri) {
    return ("{'asset': {'version': '2.0', 'generator': '%s'},\n%s,\n'accessors': %s,\n"
            + "'bufferViews': %s,\n%s'buffers': [{'byteLength': %s%s}]}\n")
        .formatted(
            generator,
            body,
            accessors,
            views,
            images.isEmpty() ? "" : "'images': " + images + ",\n",
            data.position(),
            uri.isEmpty() ? "" : ", 'uri': '" + uri + "'")
        .replace('\'', '"');
  }

  /** The text of a file that holds its buffer in a data URI. */
  public String embedded(String body) {
    return json(
        body,
        "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(buffer()));
  }

  /** The bytes of a GLB file. */
  public byte[] glb(String body) {
    String text = json(body, "");
    byte[] json = (text + " ".repeat(-text.length() & 3)).getBytes(StandardCharsets.UTF_8);
    ByteBuffer file =
        ByteBuffer.allocate(28 + json.length + data.position()).order(ByteOrder.LITTLE_ENDIAN);
    file.put("glTF".getBytes(StandardCharsets.US_ASCII)).putInt(2).putInt(file.capacity());
    file.putInt(json.length).put("JSON".getBytes(StandardCharsets.US_ASCII)).put(json);
    file.putInt(data.position()).put("BIN\0".getBytes(StandardCharsets.US_ASCII)).put(buffer());
    return file.array();
  }
}
