package nullcone.format.atoms.reader;

import java.util.ArrayList;
import java.util.List;
import nullcone.format.atoms.structure.MolecularTopology;
import nullcone.format.atoms.structure.SecondaryStructureRecord;
import nullcone.format.atoms.structure.SecondaryStructureRecord.Kind;
import nullcone.format.atoms.structure.UnitCell;
import nullcone.format.text.LineReader;
import org.jspecify.annotations.Nullable;

/** Reads the records of a PDB file that hold for every model that follows them. */
final class PdbAnnotations {
  /** The columns of the chain, the first residue, the last residue and the class. */
  private static final int[] HELIX = {19, 20, 22, 26, 34, 38, 39, 40};

  private static final int[] SHEET = {21, 22, 23, 27, 34, 38, 39, 40};
  private static final int[] CRYST1 = {7, 15, 16, 24, 25, 33, 34, 40, 41, 47, 48, 54};

  /** The columns of each atom's chain, residue, number, name, alternate location and symmetry. */
  private static final int[] LINK = {
    21, 22, 18, 20, 23, 27, 13, 16, 17, 17, 60, 65, 51, 52, 48, 50, 53, 57, 43, 46, 47, 47, 67, 72
  };

  /** The columns of each cysteine's chain, name, number and symmetry. */
  private static final int[] SSBOND = {
    15, 16, 12, 14, 18, 22, 60, 65, 29, 30, 26, 28, 32, 36, 67, 72
  };

  private final NamedBonds links = new NamedBonds();
  private final List<SecondaryStructureRecord> secondaryStructure = new ArrayList<>();
  private final PdbAssemblies assemblies = new PdbAssemblies();
  private @Nullable UnitCell cell;

  /** Whether a model has ended since the last helix or strand, so that new ones replace them. */
  private boolean modelEnded;

  /** Reads the current line, if it is one of these records. The name is in lower case. */
  void read(String record, LineReader line) {
    switch (record) {
      case "helix" -> range(Kind.HELIX, HELIX, line);
      case "sheet" -> range(Kind.STRAND, SHEET, line);
      case "cryst1" -> cell(line);
      case "link" -> {
        line.columns(LINK);
        links.link(linkedAtom(line, 0), linkedAtom(line, 6));
      }
      case "ssbond" -> {
        line.columns(SSBOND);
        links.link(sulfur(line, 0), sulfur(line, 4));
      }
      case "remark" -> {
        if (line.startsWith(1, "350")) {
          assemblies.add(line);
        }
      }
      default -> {}
    }
  }

  private static NamedBonds.AtomId linkedAtom(LineReader line, int first) {
    return new NamedBonds.AtomId(
        residue(line, first), line.word(first + 3), line.word(first + 4), line.word(first + 5));
  }

  private static NamedBonds.AtomId sulfur(LineReader line, int first) {
    return new NamedBonds.AtomId(residue(line, first), "SG", "", line.word(first + 3));
  }

  private static NamedBonds.ResidueId residue(LineReader line, int first) {
    return new NamedBonds.ResidueId(line.word(first), line.word(first + 1), line.word(first + 2));
  }

  NamedBonds links() {
    return links;
  }

  private void range(Kind kind, int[] columns, LineReader line) {
    if (modelEnded) {
      secondaryStructure.clear();
      modelEnded = false;
    }
    line.columns(columns);
    ResidueNumber first = ResidueNumber.parse(line.word(1));
    ResidueNumber last = ResidueNumber.parse(line.word(2));
    secondaryStructure.add(
        new SecondaryStructureRecord(
            kind,
            kind == Kind.HELIX ? (int) line.numberOrNaN(3) : 0,
            line.word(0),
            first.number(),
            first.insertionCode(),
            last.number(),
            last.insertionCode()));
  }

  /** Some programs separate the six numbers by spaces without keeping to the columns. */
  private void cell(LineReader line) {
    int first = 1;
    if (line.charAt(12) == '.' && line.charAt(21) == '.' && line.charAt(30) == '.') {
      line.columns(CRYST1);
      first = 0;
    }
    double[] values = new double[6];
    for (int i = 0; i < values.length; i++) {
      values[i] = line.numberOrNaN(first + i);
    }
    cell = UnitCell.ofParameters(values[0], values[1], values[2], values[3], values[4], values[5]);
  }

  /** Ends a model, and gives its topology what has been read, unless the model is skipped. */
  void endModel(@Nullable MolecularTopology topology) {
    modelEnded = true;
    if (topology != null) {
      topology.setSecondaryStructure(secondaryStructure);
      topology.setCell(cell);
      topology.setAssemblies(assemblies);
    }
  }
}
