package nullcone.format.atoms.reader;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nullcone.format.SceneException;
import nullcone.format.atoms.Atoms;
import nullcone.format.atoms.structure.AtomColumn;
import nullcone.format.atoms.structure.StatedBonds;
import nullcone.format.text.LineReader;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;
import org.jspecify.annotations.Nullable;

/** Reads the CONECT records of a PDB file, and turns their serial numbers into bonds. */
final class PdbConnections {
  /** The atom and its four bonded partners. Later columns held hydrogen bonds and salt bridges. */
  private static final int[] COLUMNS = {7, 11, 12, 16, 17, 21, 22, 26, 27, 31};

  private static final int AMBIGUOUS = -1;

  /** How often each pair of serial numbers is listed. Twice from one atom is a double bond. */
  private final Map<List<Integer>, Integer> pairs = new LinkedHashMap<>();

  /** The records so far. One that is merely repeated does not make its bonds double. */
  private final Set<String> records = new HashSet<>();

  /** The records that follow the last model, which hold for every model. */
  static PdbConnections afterLastModel(SourceFile source) throws IOException, SceneException {
    PdbConnections connections = new PdbConnections();
    try (LineReader lines = new LineReader(source.lenient())) {
      while (lines.next()) {
        if (lines.startsWith(0, "conect")) {
          connections.read(lines);
        } else if (lines.startsWith(0, "atom") || lines.startsWith(0, "hetatm")) {
          connections.pairs.clear();
          connections.records.clear();
        }
      }
    }
    return connections;
  }

  boolean isEmpty() {
    return pairs.isEmpty();
  }

  /** A serial number in decimal or in hybrid-36, or −1. */
  static int serial(String word) {
    if (word.length() == 5 && Character.isLetter(word.charAt(0))) {
      return ResidueNumber.hybrid36(word);
    }
    double number = AtomColumn.parse(word);
    return number >= 0 ? (int) number : -1;
  }

  /** Reads one record, unless its model is skipped or is drawn without bonds. */
  void read(LineReader line, @Nullable Atoms model) {
    if (model != null && model.request().bonds()) {
      read(line);
    }
  }

  /** Reads one record, whose numbers are in columns of five or else separated by spaces. */
  private void read(LineReader line) {
    String text = line.text().stripTrailing();
    if (!records.add(text)) {
      return;
    }
    boolean aligned = line.charAt(11) != ' ' && (line.charAt(16) != ' ' || text.length() < 12);
    int first = 1;
    if (aligned && (text.length() % 5 == 1 || text.length() > 70)) {
      line.columns(COLUMNS);
      first = 0;
    }
    int atom = serial(line.word(first));
    for (int field = first + 1; field < line.size() && atom >= 0; field++) {
      int partner = serial(line.word(field));
      if (partner > 0) {
        pairs.merge(List.of(atom, partner), 1, Integer::sum);
      }
    }
  }

  /**
   * Adds the bonds to a model. Records of atoms that it does not have are ignored, since those may
   * be water, alternate locations or the atoms of another model.
   */
  void addTo(Atoms atoms, AtomColumn serials, StatedBonds bonds, SourceFile source) {
    Map<Integer, Integer> indices = new HashMap<>();
    for (int atom = 0; atom < atoms.size(); atom++) {
      indices.merge((int) serials.value(atom), atom, (one, other) -> AMBIGUOUS);
    }

    pairs.forEach(
        (pair, count) -> {
          Integer one = indices.get(pair.get(0));
          Integer other = indices.get(pair.get(1));
          if (one == null || other == null) {
            return;
          }
          if (one == AMBIGUOUS || other == AMBIGUOUS) {
            source.warnOnce(
                new Location.At(1, 1),
                "some CONECT records name a serial number that several atoms have, so those bonds are found from distances");
            return;
          }
          bonds.add(one, other, Math.min(3, count));
        });
  }
}
