package nullcone.format.atoms.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nullcone.format.SceneException;
import nullcone.format.atoms.structure.Assembly;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;
import nullcone.shape.affine.Affine;
import org.rcsb.cif.model.Block;

/** Reads the biological assemblies of an mmCIF file. */
final class CifAssemblies implements Assembly.Catalog {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})-(\\d{1,9})");

  private final CifTable generators;
  private final CifTable operators;
  private final Map<String, Integer> operatorRows = new HashMap<>();

  CifAssemblies(Block block) {
    generators = new CifTable(block, "pdbx_struct_assembly_gen");
    operators = new CifTable(block, "pdbx_struct_oper_list");
    for (int row = 0, rows = operators.rows(); row < rows; row++) {
      operatorRows.put(operators.text(row, "id"), row);
    }
  }

  @Override
  public List<String> ids() {
    return IntStream.range(0, generators.rows())
        .mapToObj(row -> generators.text(row, "assembly_id"))
        .distinct()
        .toList();
  }

  @Override
  public Assembly read(String id, SourceFile source) throws SceneException {
    List<Assembly.Part> parts = new ArrayList<>();
    long copies = 0;
    for (int row = 0, rows = generators.rows(); row < rows; row++) {
      if (generators.text(row, "assembly_id").equals(id)) {
        String chains = generators.text(row, "asym_id_list").strip();
        List<Affine> all = expand(generators.text(row, "oper_expression"), source);
        copies += all.size();
        requireAtMostLimit(copies, source);
        parts.add(new Assembly.Part(Set.copyOf(List.of(chains.split("[,\\s]+", -1))), true, all));
      }
    }
    return new Assembly(parts);
  }

  /**
   * The operators of an expression such as "1,2", "(1-60)" or "(X0)(1-5,11)". Bracketed lists
   * multiply, and the rightmost applies first.
   */
  private List<Affine> expand(String expression, SourceFile source) throws SceneException {
    List<Affine> products = List.of(Affine.IDENTITY);
    for (String list : expression.replaceAll("\\s", "").split("\\)\\(", -1)) {
      List<Affine> factors = new ArrayList<>();
      for (String item : list.replaceAll("[()]", "").split(",", -1)) {
        Matcher range = RANGE.matcher(item);
        if (range.matches()
            && Integer.parseInt(range.group(1)) <= Integer.parseInt(range.group(2))) {
          for (int i = Integer.parseInt(range.group(1));
              i <= Integer.parseInt(range.group(2));
              i++) {
            factors.add(operator(String.valueOf(i), source));
          }
        } else {
          factors.add(operator(item, source));
        }
        requireAtMostLimit((long) products.size() * factors.size(), source);
      }
      products =
          products.stream().flatMap(outer -> factors.stream().map(f -> f.then(outer))).toList();
    }
    return products;
  }

  private static void requireAtMostLimit(long copies, SourceFile source) throws SceneException {
    if (copies > Assembly.MAX_COPIES) {
      throw source.error("an assembly may have at most " + Assembly.MAX_COPIES + " copies");
    }
  }

  private Affine operator(String id, SourceFile source) throws SceneException {
    Integer row = operatorRows.get(id);
    if (row == null) {
      throw source.error(
          "the assembly uses the operator "
              + Messages.quote(id)
              + ", which pdbx_struct_oper_list does not have");
    }
    double[] matrix = new double[12];
    for (int i = 0; i < matrix.length; i++) {
      String index = "[" + (i / 4 + 1) + "]";
      matrix[i] =
          operators.number(
              row, i % 4 == 3 ? "vector" + index : "matrix" + index + "[" + (i % 4 + 1) + "]");
    }
    Affine operator = AssemblyOperators.of(matrix);
    if (operator == null) {
      throw source.error(
          "the operator "
              + Messages.quote(id)
              + " of pdbx_struct_oper_list lacks a number, or is singular");
    }
    return operator;
  }
}
