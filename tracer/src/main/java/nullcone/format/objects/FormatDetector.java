package nullcone.format.objects;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nullcone.format.SceneException;
import nullcone.format.text.LineReader;
import nullcone.format.text.SourceFile;

/** Recognises the format of a file from the start of its content. */
final class FormatDetector {
  private static final int HEAD = 1 << 16;
  private static final int LONGEST_LINE = 400;
  private static final int STL_HEADER = 84;
  private static final int STL_TRIANGLE = 50;

  private static final String NUMBER = "[-+]?\\.?\\d[-+.,\\ded]*+";
  private static final String THREE_NUMBERS = "(?: " + NUMBER + "){3}";
  private static final Pattern CELL = Pattern.compile("(?i)\"?(?:" + NUMBER + "|-?nan)\"?");
  private static final Pattern GAP = Pattern.compile(" ?[,;|] ?| ");
  private static final Pattern COMMENT = Pattern.compile("#|%|//");

  /** This many rows at the start of a table must all be alike. */
  private static final int ROWS_COMPARED = 50;

  /** A pattern for text whose lines are trimmed, with single spaces between the words. */
  private record Signature(String format, Pattern pattern) {
    Signature(String format, String pattern) {
      this(format, Pattern.compile(pattern, Pattern.MULTILINE | Pattern.CASE_INSENSITIVE));
    }
  }

  /** The first that matches decides, so the most distinctive come first. */
  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature("ply", "\\Aply\\n(?:format|comment)"),
          new Signature("gen", "\\A% ?Generators$"),
          new Signature("dump", "^ITEM: (?:TIMESTEP|NUMBER OF ATOMS)"),
          new Signature("data", "^\\d+ atom(?:s| types)\\b(?s:.{0,4000}?) (?:xlo xhi|avec)\\b"),
          new Signature("sdf", "^\\d[\\d ]*V[23]000$"),
          new Signature(
              "gro", "\\A(?:.*\\n)?\\d+\\n\\d+ ?[a-z]\\S* \\S+ \\d+(?: ?-?\\d+\\.\\d{3,}){3}"),
          new Signature("tachyon", "^begin_scene\\b"),
          new Signature("stl", "\\Asolid\\b.*\\nfacet\\b"),
          new Signature(
              "xyz",
              "\\A(?:#.*\\n){0,50}\\d+\\n(?:.*\\n)?\\S+"
                  + THREE_NUMBERS
                  + "|\\A\\d+\\n.*Properties ?="),
          new Signature("cif", "^data_\\S*\\n(?:#.*\\n){0,50}(?:loop_|_\\w)"),
          new Signature(
              "pdb",
              "^(?:ATOM |HETATM ?)\\S+ .*\\d\\.\\d{3} ?-?\\d+\\.\\d{3}|^(?:CRYST1|REMARK) \\d"),
          new Signature(
              "yaml",
              "^[\"']?(?:objects|camera|materials|definitions|lights)[\"']? ?:(?: ?[\\[{&#]|$)"),
          new Signature("gltf", "\\A\\{(?s:.*)\"(?:asset\" ?:\\s?\\{|accessors\" ?:\\s?\\[)"),
          new Signature("json", "\\A(?:\\{\\s?\"?\\w+\"? ?:|\\[\\s?[\\[{\"\\d])"),
          new Signature("nff", "^v\\sfrom |^f(?: " + NUMBER + "){8}\\n[scp]p?\\s"),
          new Signature("obj", "^v" + THREE_NUMBERS + ".*\\n(?:v[nt]?|[fgos]|usemtl) |^mtllib "),
          new Signature("nff", "^s(?: " + NUMBER + "){4}$"),
          new Signature("tachyon", "^end_(?:scene|camera|vertexarray)\\b|\\btexfunc \\d"));

  private FormatDetector() {}

  /** The usual extension of the file's format, or "" if it is not recognised. */
  static String detect(SourceFile source) {
    if (!source.isRegularFile()) {
      return "";
    }
    try {
      String head = head(source);
      if (head.startsWith("glTF")) {
        return "glb";
      }
      if (head.startsWith("\ufffd") && head.contains("dataBlocks")) {
        return "bcif";
      }
      boolean binary = head.indexOf(0) >= 0 || head.indexOf('\ufffd') >= 0;
      if (binary && isBinaryStl(source)) {
        return "stl";
      }
      String text = tidy(head);
      String format =
          SIGNATURES.stream()
              .filter(signature -> signature.pattern.matcher(text).find())
              .map(Signature::format)
              .findFirst()
              .orElseGet(() -> isTable(text) ? "csv" : "");
      return head.indexOf(0) >= 0 && !format.equals("ply") ? "" : format;
    } catch (IOException | SceneException e) {
      // The reader that the name chooses reports the failure, with its place.
      return "";
    }
  }

  private static String head(SourceFile source) throws IOException, SceneException {
    char[] head = new char[HEAD];
    int length = 0;
    try (Reader reader = source.lenient().reader(LineReader.MAX_MEBIBYTES)) {
      for (int count = 0; count >= 0 && length < HEAD; ) {
        count = reader.read(head, length, HEAD - length);
        length += Math.max(0, count);
      }
    }
    return new String(head, 0, length);
  }

  private static String tidy(String head) {
    StringBuilder text = new StringBuilder();
    head.lines()
        .map(line -> line.replaceAll("[\\s\\u00a0]+", " ").strip())
        .filter(line -> !line.isEmpty())
        .forEach(line -> text.append(line, 0, Math.min(LONGEST_LINE, line.length())).append('\n'));
    return text.toString();
  }

  /**
   * Whether the text is rows of numbers that are all alike, under nothing but comments and a
   * header. Many formats that are not read hold some rows of numbers, and must not pass for tables.
   */
  private static boolean isTable(String text) {
    // CloudCompare can write the number of points under its header.
    List<String[]> lines =
        text.replaceFirst("\\A//.*\\n\\d+\\n", "")
            .lines()
            .filter(line -> !COMMENT.matcher(line).lookingAt())
            .limit(ROWS_COMPARED)
            .map(line -> GAP.split(line, -1))
            .toList();
    int first = 0;
    while (first < lines.size() && !isRow(lines.get(first))) {
      first++;
    }
    if (first == lines.size() || first > 2 || (first > 0 && lines.get(first - 1).length < 3)) {
      return false;
    }
    // The last line may be half written.
    int width = lines.get(first).length;
    return lines.subList(first, lines.size() - 1).stream()
        .allMatch(row -> row.length == width && isRow(row));
  }

  private static boolean isRow(String[] cells) {
    return Stream.of(cells).filter(cell -> CELL.matcher(cell).matches()).count() >= 3;
  }

  /** Binary STL has no signature, but its length follows from the count in its header. */
  private static boolean isBinaryStl(SourceFile source) throws IOException, SceneException {
    try (InputStream in = source.lenient().bytes(LineReader.MAX_MEBIBYTES)) {
      byte[] header = in.readNBytes(STL_HEADER);
      if (header.length < STL_HEADER) {
        return false;
      }
      long triangles =
          ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt(STL_HEADER - 4);
      long left = STL_TRIANGLE * triangles;
      byte[] buffer = new byte[HEAD];
      for (int count = 0; count >= 0 && left >= 0; count = in.read(buffer)) {
        left -= count;
      }
      return triangles > 0 && left == 0;
    }
  }
}
