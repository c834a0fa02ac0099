package nullcone.format.atoms.reader;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nullcone.format.SceneException;
import nullcone.format.atoms.TrajectoryReader;
import nullcone.format.atoms.crystal.CrystalReader;
import nullcone.format.text.LineReader;
import nullcone.format.text.Location;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;
import org.rcsb.cif.CifIO;
import org.rcsb.cif.ParsingException;
import org.rcsb.cif.model.Block;

/** Parses a CIF file, and chooses between the readers for macromolecules and for small crystals. */
public final class CifFiles {
  private static final int MAX_MEBIBYTES = 1024;

  private CifFiles() {}

  /** The reader for a file of text or of BinaryCIF. */
  public static TrajectoryReader open(SourceFile source, LineReader unused)
      throws IOException, SceneException {
    boolean binary = BinaryCif.isBinary(source, MAX_MEBIBYTES);
    String text =
        binary ? "" : source.text(MAX_MEBIBYTES).replace("\r\n", "\n").replace('\r', '\n');
    List<? extends Block> blocks =
        binary ? BinaryCif.blocks(source, MAX_MEBIBYTES) : parse(source, text);
    for (Block block : blocks) {
      if (new CifTable(block, "atom_site").has("cartn_x")) {
        return new CifReader(source, text, block);
      }
    }
    if (blocks.stream().anyMatch(CrystalReader::hasSites)) {
      return new CrystalReader(source, blocks);
    }
    throw source.error(
        new Location.At((int) text.lines().count(), 1),
        "the file ends without an _atom_site table that has Cartn_x or fract_x");
  }

  private static List<? extends Block> parse(SourceFile source, String text)
      throws IOException, SceneException {
    if (!Pattern.compile("(?im)^\\s*data_").matcher(text).find()) {
      throw source.error(new Location.At(1, 1), "a CIF file has a 'data_' block");
    }
    try {
      return CifIO.readFromInputStream(
              new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))
          .getBlocks();
    } catch (ParsingException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | ArithmeticException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      String message = Messages.printable(String.valueOf(cause.getMessage()));
      Matcher line = Pattern.compile("(?i)(?:line:? |\\[)(\\d{1,9})").matcher(message);
      int number = line.find() ? Integer.parseInt(line.group(1)) : (int) text.lines().count();
      throw source.error(
          new Location.At(number, 1),
          "this is not valid CIF: " + message.substring(0, Math.min(120, message.length())));
    }
  }
}
