package nullcone.format.gltf;

import de.javagl.jgltf.impl.v2.BufferView;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import nullcone.format.mesh.FileNames;
import nullcone.format.text.Location;
import nullcone.format.text.Messages;
import org.jspecify.annotations.Nullable;

/** The binary data of a glTF file: from its own chunk, from data URIs and from local files only. */
final class Buffers {
  /** A URI's scheme, but not a drive letter; or the two slashes that start a host's name. */
  private static final Pattern REMOTE =
      Pattern.compile("(?i)[\\s\"']*([a-z][a-z0-9+.-]+:|[/\\\\]{2})");

  private final GltfFile file;
  private final @Nullable ByteBuffer chunk;
  private final Map<String, ByteBuffer> loaded = new HashMap<>();
  private final Map<String, InvalidEntryException> failed = new HashMap<>();

  /**
   * The bytes of a buffer view.
   *
   * @param stride the distance between elements, or 0 if they are packed tightly
   */
  record View(ByteBuffer bytes, int stride) {}

  Buffers(GltfFile file, @Nullable ByteBuffer chunk) {
    this.file = file;
    this.chunk = chunk;
  }

  /** The buffer view to which a value refers. */
  View view(Entry reference) throws InvalidEntryException {
    Entry entry = file.follow(reference, "bufferViews");
    BufferView view = GltfFile.bind(entry, BufferView.class);
    ByteBuffer buffer = buffer(file.follow(entry.get("buffer"), "buffers"));
    int offset = Objects.requireNonNullElse(view.getByteOffset(), view.defaultByteOffset());
    int length = entry.get("byteLength").index();
    if (offset < 0 || (long) offset + length > buffer.limit()) {
      throw entry.invalid(
          "lies outside the " + buffer.limit() + " bytes of its buffer; is the file cut short?");
    }
    return new View(
        buffer.slice(offset, length).order(ByteOrder.LITTLE_ENDIAN),
        Objects.requireNonNullElse(view.getByteStride(), 0));
  }

  private ByteBuffer buffer(Entry entry) throws InvalidEntryException {
    if (!entry.get("uri").exists()) {
      if (chunk == null || !entry.path().equals("buffers[0]")) {
        throw entry.invalid("has no data: it has no uri, and is not a GLB file's binary chunk");
      }
      return chunk;
    }
    InvalidEntryException failure = failed.get(entry.path());
    if (failure != null) {
      throw failure;
    }
    ByteBuffer buffer = loaded.get(entry.path());
    if (buffer == null) {
      try {
        buffer = ByteBuffer.wrap(load(entry.get("uri")));
        loaded.put(entry.path(), buffer);
      } catch (InvalidEntryException e) {
        failed.put(entry.path(), e);
        throw e;
      }
    }
    return buffer;
  }

  /** The bytes of an image, which has either a URI or a buffer view. */
  byte[] image(Entry image) throws InvalidEntryException {
    if (!image.get("bufferView").exists()) {
      return load(image.get("uri"));
    }
    ByteBuffer view = view(image.get("bufferView")).bytes();
    byte[] bytes = new byte[view.limit()];
    view.get(bytes);
    return bytes;
  }

  private byte[] load(Entry entry) throws InvalidEntryException {
    if (!entry.json().isTextual()) {
      throw entry.invalid(entry.exists() ? "must be text" : "is missing");
    }
    String uri = entry.json().textValue();
    if (uri.regionMatches(true, 0, "data:", 0, 5)) {
      return embedded(entry, uri);
    }
    String local = uri.replaceFirst("(?i)^file://(?=/)", "");
    String decoded = decoded(local);
    if (REMOTE.matcher(decoded).lookingAt()) {
      throw entry.invalid(
          "is the address " + Messages.quote(uri) + ", and only local files are ever read");
    }
    // Many programs write a file's name as it is, without percent-encoding.
    String written = !decoded.equals(local) && file.source.has(local) ? local : decoded;
    String name = FileNames.find(file.source, Location.WHOLE_FILE, written);
    if (name == null) {
      throw entry.invalid("names " + Messages.quote(decoded) + ", which is not beside this file");
    }
    try {
      return file.source.storedBytes(name, GltfFile.MAX_MEBIBYTES);
    } catch (IOException e) {
      throw entry.invalid(
          "names "
              + Messages.quote(name)
              + ", which cannot be read: "
              + Messages.printable(Messages.reason(e)));
    }
  }

  private static String decoded(String uri) {
    try {
      return URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      return uri;
    }
  }

  private static byte[] embedded(Entry entry, String uri) throws InvalidEntryException {
    int comma = uri.indexOf(',');
    if (comma < 0 || !uri.substring(0, comma).endsWith(";base64")) {
      throw entry.invalid("is a data URI that is not in base64");
    }
    try {
      // The MIME decoder allows line breaks, but would also pass over damage.
      return Base64.getDecoder()
          .decode(uri.substring(comma + 1).replace("\n", "").replace("\r", ""));
    } catch (IllegalArgumentException e) {
      throw entry.invalid("holds damaged base64 data");
    }
  }
}
