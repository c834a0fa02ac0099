package nullcone.format.atoms.reader;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import nullcone.format.SceneException;
import nullcone.format.atoms.structure.Assembly;
import nullcone.format.text.LineReader;
import nullcone.format.text.SourceFile;
import nullcone.shape.affine.Affine;

/** Reads the biological assemblies of a PDB file from its REMARK 350 records. */
final class PdbAssemblies implements Assembly.Catalog {
  private static final int MAX_LINES = 4 * Assembly.MAX_COPIES;

  private final List<LineReader.Line> remarks = new ArrayList<>();

  void add(LineReader remark) {
    if (remarks.size() <= MAX_LINES) {
      remarks.add(remark.save());
    }
  }

  @Override
  public List<String> ids() {
    return List.copyOf(sections().keySet());
  }

  /** The lines of each assembly. Matrices before any BIOMOLECULE line are taken as assembly 1. */
  private Map<String, List<LineReader.Line>> sections() {
    Map<String, List<LineReader.Line>> sections = new LinkedHashMap<>();
    List<LineReader.Line> current = new ArrayList<>();
    for (LineReader.Line line : remarks) {
      if (line.text().contains("BIOMOLECULE:")) {
        current = new ArrayList<>();
        for (String id : afterColon(line)) {
          // A trajectory may repeat its header before each model.
          sections.putIfAbsent(id, current);
        }
      } else {
        current.add(line);
        if (sections.isEmpty() && isMatrixRow(line)) {
          sections.put("1", current);
        }
      }
    }
    return sections;
  }

  /** The remark's opening sentences also have the word BIOMT, but without a row's number. */
  private static boolean isMatrixRow(LineReader.Line line) {
    return line.text().matches("(?i)\\s*REMARK\\s+350\\s+(?-i)BIOMT\\d.*");
  }

  /** The words after a colon, up to column 72, after which old files have their own code. */
  private static List<String> afterColon(LineReader.Line line) {
    String text = line.text();
    boolean coded =
        text.length() > 76 && text.substring(70).matches("\\s+\\d\\w{3}[ \\w]\\s*\\d+\\s*");
    String list = text.substring(0, coded ? 72 : text.length());
    return Stream.of(list.substring(list.indexOf(':') + 1).split("[,\\s]+", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  @Override
  public Assembly read(String id, SourceFile source) throws SceneException {
    if (remarks.size() > MAX_LINES) {
      throw source.error("REMARK 350 has more than " + MAX_LINES + " lines");
    }
    List<Assembly.Part> parts = new ArrayList<>();
    Set<String> chains = new HashSet<>();
    List<LineReader.Line> rows = new ArrayList<>();
    for (LineReader.Line line : sections().getOrDefault(id, List.of())) {
      if (line.text().contains("CHAINS:")) {
        if (!rows.isEmpty()) {
          parts.add(part(chains, rows, source));
          chains.clear();
          rows.clear();
        }
        chains.addAll(afterColon(line));
      } else if (isMatrixRow(line)) {
        rows.add(line);
      }
    }
    if (!rows.isEmpty()) {
      parts.add(part(chains, rows, source));
    }
    if (parts.isEmpty()) {
      throw source.error("REMARK 350 gives this assembly no BIOMT matrices");
    }
    return new Assembly(parts);
  }

  private static Assembly.Part part(
      Set<String> chains, List<LineReader.Line> rows, SourceFile source) throws SceneException {
    List<Affine> operators = new ArrayList<>();
    double[] matrix = new double[12];
    for (int i = 0; i < rows.size(); i++) {
      LineReader.Line line = rows.get(i);
      // A negative number may fill its field, and so touch the one before it.
      String[] words =
          line.text().substring(line.text().indexOf("BIOMT")).split("\\s+|(?<=\\d)(?=-)", -1);
      if (words.length < 6
          || !words[0].equals("BIOMT" + (i % 3 + 1))
          || (i == rows.size() - 1 && i % 3 != 2)) {
        throw source.error(
            line,
            "a matrix must be BIOMT1, BIOMT2 and BIOMT3, each with a serial and four numbers");
      }
      for (int column = 0; column < 4; column++) {
        matrix[4 * (i % 3) + column] = CifValues.number(words[2 + column]);
      }
      if (i % 3 == 2) {
        Affine operator = AssemblyOperators.of(matrix);
        if (operator == null) {
          throw source.error(line, "this BIOMT matrix has an unreadable number, or is singular");
        }
        operators.add(operator);
      }
    }
    return new Assembly.Part(Set.copyOf(chains), false, operators);
  }
}
