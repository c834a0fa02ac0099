package nullcone.format.atoms.reader;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import nullcone.format.SceneException;
import nullcone.format.text.Location;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;
import org.rcsb.cif.CifOptions;
import org.rcsb.cif.binary.BinaryCifReader;
import org.rcsb.cif.model.Block;
import org.rcsb.cif.model.Category;
import org.rcsb.cif.model.Column;

/**
 * Decodes BinaryCIF with ciftools-java. The library trusts the types and lengths in a file, so any
 * failure inside it, even a refused allocation, is taken to mean that the file is damaged.
 */
final class BinaryCif {
  private BinaryCif() {}

  /** Whether a file starts with a MessagePack map, as no text does. */
  static boolean isBinary(SourceFile source, int maxMebibytes) throws IOException, SceneException {
    if (!source.isRegularFile()) {
      return source.extension().equals("bcif");
    }
    try (BufferedInputStream in = source.bytes(maxMebibytes)) {
      int first = in.read();
      return first >> 4 == 0x8 || first == 0xde || first == 0xdf;
    }
  }

  /** The blocks of a file. A damaged category other than the atoms is left out with a warning. */
  static List<Block> blocks(SourceFile source, int maxMebibytes)
      throws IOException, SceneException {
    byte[] bytes;
    try (BufferedInputStream in = source.bytes(maxMebibytes)) {
      bytes = in.readNBytes(maxMebibytes << 20);
    }
    List<Block> blocks;
    try {
      BinaryCifReader reader = new BinaryCifReader(CifOptions.builder().build());
      blocks = List.copyOf(reader.read(new ByteArrayInputStream(bytes)).getBlocks());
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      throw source.error("this is not valid BinaryCIF: it is cut short or damaged");
    }
    for (Block block : blocks) {
      dropDamaged(source, block);
    }
    return blocks;
  }

  private static void dropDamaged(SourceFile source, Block block) throws SceneException {
    Iterator<Map.Entry<String, Category>> categories = block.getCategories().entrySet().iterator();
    while (categories.hasNext()) {
      Map.Entry<String, Category> category = categories.next();
      if (!isWhole(category.getValue())) {
        String cause = "the category " + Messages.quote(category.getKey()) + " is damaged";
        if (category.getKey().equalsIgnoreCase("atom_site")) {
          throw source.error(cause + ", or too large for the memory");
        }
        source.warn(Location.WHOLE_FILE, cause + ", and is left out");
        categories.remove();
      }
    }
  }

  /** Decodes every column, and checks that each has a value and a mask for every row. */
  private static boolean isWhole(Category category) {
    try {
      for (Map.Entry<String, Column<?>> item : category.getColumns().entrySet()) {
        Column<?> column = item.getValue();
        int rows = column.getRowCount();
        if (item.getKey() == null || Array.getLength(column.getArray()) != rows) {
          return false;
        }
        for (int row = 0; row < rows; row++) {
          column.getValueKind(row);
        }
      }
      return true;
    } catch (RuntimeException | OutOfMemoryError e) {
      return false;
    }
  }
}
