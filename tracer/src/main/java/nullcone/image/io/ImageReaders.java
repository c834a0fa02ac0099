package nullcone.image.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nullcone.image.Picture;
import nullcone.image.Srgb;

/**
 * Reads pictures as linear RGB, with any alpha: PNG, JPEG, BMP, GIF, Targa, Netpbm, PFM and HDR.
 */
public final class ImageReaders {
  /** The most pixels in a picture that is read: a 16K panorama has exactly this many. */
  public static final long MAX_PIXELS = 1L << 27;

  private static final int LONGEST_LINE = 4096;

  private ImageReaders() {}

  /** Reads a picture. Its first bytes, not its name, determine its format. */
  public static Picture read(Path file) throws IOException {
    return read(file, true);
  }

  /**
   * Reads a picture. If {@code asLight} is false, sRGB is not decoded, and the stored values are
   * only scaled to run from 0 to 1.
   */
  public static Picture read(Path file, boolean asLight) throws IOException {
    long size = Files.size(file);
    return read(new BufferedInputStream(Files.newInputStream(file)), size, asLight);
  }

  /** Reads a picture from the bytes of its file, as {@link #read(Path, boolean)} does. */
  public static Picture read(byte[] data, boolean asLight) throws IOException {
    return read(new ByteArrayInputStream(data), data.length, asLight);
  }

  private static Picture read(InputStream stream, long size, boolean asLight) throws IOException {
    DoubleUnaryOperator curve = asLight ? Srgb::decode : level -> level;
    try (DataInputStream in = new DataInputStream(stream)) {
      in.mark(TargaReader.HEADER_BYTES);
      byte[] head = in.readNBytes(TargaReader.HEADER_BYTES);
      in.reset();
      return switch (new String(head, 0, Math.min(2, head.length), StandardCharsets.ISO_8859_1)) {
        case "#?" -> radiance(in, size);
        case "PF", "Pf" -> NetpbmReader.floatMap(in, size);
        case "P1", "P2", "P3", "P4", "P5", "P6" -> NetpbmReader.read(in, size, curve);
        default ->
            TargaReader.accepts(head)
                ? TargaReader.read(in, size, curve)
                : ImageIoReader.read(in, curve);
      };
    } catch (EOFException e) {
      throw new IOException("it is cut short", e);
    } catch (IllegalArgumentException | IndexOutOfBoundsException | NegativeArraySizeException e) {
      throw new IOException("it is damaged", e);
    }
  }

  /** The value of each code from 0 to {@code white}. */
  static float[] decodingTable(int white, DoubleUnaryOperator curve) {
    float[] table = new float[white + 1];
    for (int code = 0; code <= white; code++) {
      table[code] = (float) curve.applyAsDouble((double) code / white);
    }
    return table;
  }

  /** Stores a row of 0xAARRGGBB pixels, decoding their colours by a table. */
  static void storeRow(Picture picture, int y, int[] argb, float[] table) {
    float[] row = picture.row(y);
    for (int x = 0; x < argb.length; x++) {
      row[3 * x] = table[argb[x] >> 16 & 255];
      row[3 * x + 1] = table[argb[x] >> 8 & 255];
      row[3 * x + 2] = table[argb[x] & 255];
      picture.setAlpha(x, y, (argb[x] >>> 24) / 255.0);
    }
  }

  /** Many programs write Targa and BMP files with a fourth byte that is always zero, and unused. */
  static void dropUnusedAlpha(Picture picture) {
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        if (picture.alpha(x, y) > 0) {
          return;
        }
      }
    }
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        picture.setAlpha(x, y, 1);
      }
    }
  }

  /**
   * Allocates a black picture. Fails if the size is over the limit, or is more than the file could
   * hold.
   */
  static Picture blank(int width, int height, double maxPixelsInFile) throws IOException {
    if (width < 1 || height < 1 || (long) width * height > MAX_PIXELS) {
      throw new IOException(
          "it claims " + width + "x" + height + " pixels; the limit is " + MAX_PIXELS);
    }
    if ((double) width * height > maxPixelsInFile) {
      throw new EOFException();
    }
    return new Picture(width, height);
  }

  private static Picture radiance(DataInputStream in, long size) throws IOException {
    for (String line = line(in); !line.isEmpty(); line = line(in)) {
      if (line.startsWith("FORMAT=") && !line.contains("rgbe")) {
        throw new IOException("its pixels are XYZ; save it as RGB");
      }
    }
    Matcher resolution = Pattern.compile("([-+])Y +(\\d+) +\\+X +(\\d+)").matcher(line(in));
    if (!resolution.matches()) {
      throw new IOException("it is not stored in rows from left to right");
    }
    // A run of 127 pixels takes eight bytes.
    Picture picture =
        blank(
            Integer.parseInt(resolution.group(3)),
            Integer.parseInt(resolution.group(2)),
            16.0 * size);
    byte[] rgbe = new byte[4 * picture.width()];
    for (int y = 0; y < picture.height(); y++) {
      scanLine(in, rgbe);
      float[] row = picture.row(resolution.group(1).equals("-") ? y : picture.height() - 1 - y);
      for (int i = 0; i < row.length; i++) {
        int exponent = rgbe[i / 3 * 4 + 3] & 255;
        row[i] =
            exponent == 0 ? 0 : Math.scalb((float) (rgbe[i / 3 * 4 + i % 3] & 255), exponent - 136);
      }
    }
    return picture;
  }

  /** A row is either plain, or starts with 2, 2 and its width and holds runs of each channel. */
  private static void scanLine(DataInputStream in, byte[] rgbe) throws IOException {
    in.readFully(rgbe, 0, 4);
    if (ByteBuffer.wrap(rgbe).getInt() != (0x02020000 | (rgbe.length / 4))) {
      in.readFully(rgbe, 4, rgbe.length - 4);
      return;
    }
    for (int channel = 0; channel < 4; channel++) {
      for (int at = channel; at < rgbe.length; ) {
        int count = in.readUnsignedByte();
        byte value = count > 128 ? in.readByte() : 0;
        for (int i = count > 128 ? count - 128 : count; i > 0; i--, at += 4) {
          rgbe[at] = count > 128 ? value : in.readByte();
        }
      }
    }
  }

  private static String line(DataInputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.readUnsignedByte();
        c != '\n' && line.length() < LONGEST_LINE;
        c = in.readUnsignedByte()) {
      line.append((char) c);
    }
    return line.toString().strip();
  }
}
