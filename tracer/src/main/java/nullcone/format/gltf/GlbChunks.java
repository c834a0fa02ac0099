package nullcone.format.gltf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import nullcone.format.SceneException;
import nullcone.format.text.SourceFile;
import org.jspecify.annotations.Nullable;

/** The JSON and the binary data of a GLB file. The binary data may be cut short. */
record GlbChunks(String json, @Nullable ByteBuffer binary) {
  static final String MAGIC = "glTF";

  private static final int JSON = 0x4e4f534a;
  private static final int BINARY = 0x004e4942;
  private static final int FILE_HEADER = 12;
  private static final int CHUNK_HEADER = 8;

  static GlbChunks split(SourceFile source, byte[] bytes) throws SceneException {
    ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int start = FILE_HEADER + CHUNK_HEADER;
    if (bytes.length < start) {
      throw source.error("the file is cut short in its header");
    }
    if (data.getInt(4) != 2) {
      throw source.error(GltfFile.wrongVersion(Integer.toUnsignedString(data.getInt(4))));
    }
    if (data.getInt(FILE_HEADER + 4) != JSON) {
      throw source.error("the first chunk of a GLB file must hold its JSON");
    }
    long length = Integer.toUnsignedLong(data.getInt(FILE_HEADER));
    if (length > bytes.length - start) {
      throw source.error("the file is cut short in its JSON");
    }
    // Some programs pad the JSON with zeros instead of spaces.
    String json = new String(bytes, start, (int) length, StandardCharsets.UTF_8).trim();
    return new GlbChunks(json.replace("\ufeff", ""), binary(data, start + length));
  }

  private static @Nullable ByteBuffer binary(ByteBuffer data, long firstChunk) {
    for (long at = firstChunk; at + CHUNK_HEADER <= data.limit(); ) {
      int start = (int) at + CHUNK_HEADER;
      long length = Integer.toUnsignedLong(data.getInt((int) at));
      if (data.getInt((int) at + 4) == BINARY) {
        return data.slice(start, (int) Math.min(length, data.limit() - start));
      }
      at = start + length;
    }
    return null;
  }
}
