package nullcone.image;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import nullcone.image.io.PngWriter;
import nullcone.image.legend.Typeface;
import org.imgscalr.Scalr;

/** The frames of an animation on one page, each above its frame number. */
public final class ContactSheet {
  /** The most frames on a sheet. Those of a longer animation are picked at even intervals. */
  public static final int MOST_FRAMES = 400;

  private static final int PAGE = 2400;
  private static final int LARGEST_CELL = 320;
  private static final int GAP = 8;
  private static final Typeface TYPE = new Typeface(15);
  private static final int DIGIT_HEIGHT = (int) Math.round(TYPE.capHeight());
  private static final int CAPTION = DIGIT_HEIGHT + GAP;

  private ContactSheet() {}

  /** Returns the sheet as the bytes of a PNG file, given the PNG file of each frame. */
  public static byte[] toPng(SortedMap<Integer, Path> frames) throws IOException {
    int columns = (int) Math.ceil(Math.sqrt(frames.size()));
    int rows = (frames.size() + columns - 1) / columns;
    int side = Math.min(LARGEST_CELL, PAGE / columns);
    BufferedImage first = readScaled(Objects.requireNonNull(frames.get(frames.firstKey())), side);
    int label = (int) Math.ceil(TYPE.width(frames.lastKey().toString()));
    int cellWidth = Math.max(label, first.getWidth()) + GAP;
    int cellHeight = first.getHeight() + CAPTION + GAP / 2;
    BufferedImage page =
        new BufferedImage(
            GAP + columns * cellWidth, GAP + rows * cellHeight, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = page.createGraphics();
    canvas.setColor(new Color(0x202124));
    canvas.fillRect(0, 0, page.getWidth(), page.getHeight());
    canvas.setColor(new Color(0xc8c8c8));
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    int cell = 0;
    for (Map.Entry<Integer, Path> frame : frames.entrySet()) {
      int left = GAP + cell % columns * cellWidth;
      int top = GAP + cell++ / columns * cellHeight;
      canvas.drawImage(
          readScaled(frame.getValue(), side), left, top, first.getWidth(), first.getHeight(), null);
      int baseline = top + first.getHeight() + GAP / 2 + DIGIT_HEIGHT;
      canvas.fill(TYPE.outline(frame.getKey().toString(), left, baseline));
    }
    canvas.dispose();
    return PngWriter.encode(page);
  }

  /** A very large frame is subsampled while it is read, so that it need not fit in memory. */
  private static BufferedImage readScaled(Path file, int side) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      reader.setInput(in);
      int longer = Math.max(reader.getWidth(0), reader.getHeight(0));
      int step = Math.max(1, longer / PAGE);
      ImageReadParam parameters = reader.getDefaultReadParam();
      parameters.setSourceSubsampling(step, step, 0, 0);
      BufferedImage whole = reader.read(0, parameters);
      double scale = Math.min(1, (double) side * step / longer);
      return Scalr.resize(
          whole,
          Scalr.Method.QUALITY,
          Scalr.Mode.FIT_EXACT,
          (int) Math.max(1, Math.round(scale * whole.getWidth())),
          (int) Math.max(1, Math.round(scale * whole.getHeight())));
    } catch (IIOException e) {
      throw new IOException(file + " is not a whole PNG", e);
    } finally {
      reader.dispose();
    }
  }
}
