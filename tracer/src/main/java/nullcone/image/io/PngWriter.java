package nullcone.image.io;

import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import nullcone.image.Band;
import nullcone.image.BandSink;

/**
 * Writes a PNG while it is being rendered. Each band is compressed by the thread that brings it,
 * into deflate blocks that end on a byte, and the pieces are joined in order into one zlib stream.
 */
public final class PngWriter implements BandSink {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final byte[] ZLIB_HEADER = {0x78, 0x5e};
  private static final int COMPRESSION = 2;
  private static final byte FILTER_LEFT = 1;
  private static final byte FILTER_ABOVE = 2;
  private static final int ADLER_MODULUS = 65_521;
  private static final double METRES_PER_INCH = 0.0254;
  private static final byte UNIT_METRE = 1;

  private final OutputStream out;
  private final ImageSpec spec;
  private final int pixelBytes;
  private final ReorderBuffer<Piece> pieces;
  private long checksum = 1;

  private record Piece(ByteArrayOutputStream deflated, long checksum, int length) {}

  PngWriter(FileChannel file, ImageSpec spec) throws IOException {
    this(Channels.newOutputStream(file), spec);
  }

  /** Starts a PNG on a stream, which is flushed after the last row and left open. */
  public PngWriter(OutputStream stream, ImageSpec spec) throws IOException {
    out = new BufferedOutputStream(stream, 1 << 16);
    this.spec = spec;
    boolean alpha = spec.channels().alpha();
    pixelBytes = (alpha ? 4 : 3) * (spec.deep() ? 2 : 1);
    out.write(SIGNATURE);
    byte[] kind = {(byte) (spec.deep() ? 16 : 8), (byte) (alpha ? 6 : 2), 0, 0, 0};
    chunk(
        "IHDR",
        ByteBuffer.allocate(13).putInt(spec.width()).putInt(spec.height()).put(kind).array());
    chunk("sRGB", new byte[] {0});
    if (spec.dpi() > 0) {
      int perMetre = (int) Math.round(spec.dpi() / METRES_PER_INCH);
      chunk(
          "pHYs", ByteBuffer.allocate(9).putInt(perMetre).putInt(perMetre).put(UNIT_METRE).array());
    }
    for (Map.Entry<String, String> note : new TreeMap<>(spec.notes()).entrySet()) {
      text(note.getKey(), note.getValue().replace('\0', ' '));
    }
    chunk("IDAT", ZLIB_HEADER);
    pieces = new ReorderBuffer<>(spec.height(), this::append);
  }

  /** A tEXt chunk cannot hold UTF-8, so other text than ASCII goes into an uncompressed iTXt. */
  private void text(String key, String value) throws IOException {
    boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(value);
    String separator = ascii ? "\0" : "\0\0\0\0\0";
    chunk(ascii ? "tEXt" : "iTXt", (key + separator + value).getBytes(StandardCharsets.UTF_8));
  }

  /** The bytes of a PNG file, for a small picture that is held in memory. */
  public static byte[] encode(BufferedImage image) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    }
    return bytes.toByteArray();
  }

  @Override
  public void accept(Band band) throws IOException {
    byte[] filtered = filter(band);
    Adler32 adler = new Adler32();
    adler.update(filtered);
    boolean last = band.top() + band.rows() == spec.height();
    pieces.add(band, new Piece(deflate(filtered, last), adler.getValue(), filtered.length));
  }

  /**
   * Applies PNG's Up filter, or Sub for the band's first row, whose upper neighbour is not at hand.
   */
  private byte[] filter(Band band) {
    int stride = 1 + pixelBytes * spec.width();
    byte[] filtered = new byte[stride * band.rows()];
    byte[] above = new byte[pixelBytes * spec.width()];
    byte[] codes = new byte[pixelBytes * spec.width()];
    for (int row = 0; row < band.rows(); row++) {
      band.encodeRow(row, spec.display(), spec.deep(), codes);
      if (row == 0) {
        System.arraycopy(codes, 0, above, pixelBytes, codes.length - pixelBytes);
      }
      filtered[stride * row] = row == 0 ? FILTER_LEFT : FILTER_ABOVE;
      subtract(codes, above, filtered, stride * row + 1);
      System.arraycopy(codes, 0, above, 0, codes.length);
    }
    return filtered;
  }

  private static void subtract(byte[] codes, byte[] predictions, byte[] differences, int at) {
    for (int i = 0; i < codes.length; i++) {
      differences[at + i] = (byte) (codes[i] - predictions[i]);
    }
  }

  private static ByteArrayOutputStream deflate(byte[] bytes, boolean last) {
    Deflater deflater = new Deflater(COMPRESSION, true);
    deflater.setInput(bytes);
    if (last) {
      deflater.finish();
    }
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 15];
    int count;
    do {
      count = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
      deflated.write(buffer, 0, count);
    } while (last ? !deflater.finished() : count == buffer.length);
    deflater.end();
    return deflated;
  }

  private void append(Piece piece, boolean last) throws IOException {
    chunk("IDAT", piece.deflated.toByteArray());
    checksum = extend(checksum, piece);
    if (last) {
      chunk("IDAT", ByteBuffer.allocate(4).putInt((int) checksum).array());
      chunk("IEND", new byte[0]);
      out.flush();
    }
  }

  /** Combines the Adler-32 of the data so far with that of the next piece. */
  private static long extend(long checksum, Piece piece) {
    long sumBefore = (checksum & 0xffff) + ADLER_MODULUS - 1;
    long low = sumBefore + (piece.checksum & 0xffff);
    long high = (checksum >> 16) + (piece.checksum >> 16) + sumBefore * piece.length;
    return (high % ADLER_MODULUS) << 16 | low % ADLER_MODULUS;
  }

  private void chunk(String type, byte[] data) throws IOException {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 crc = new CRC32();
    crc.update(chunk.array(), 4, data.length + 4);
    out.write(chunk.putInt((int) crc.getValue()).array());
  }
}
