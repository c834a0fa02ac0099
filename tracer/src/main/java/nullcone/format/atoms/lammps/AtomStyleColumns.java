package nullcone.format.atoms.lammps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import nullcone.format.text.Decimals;
import org.jspecify.annotations.Nullable;

/** The columns of the Atoms section, which depend on the simulation's {@code atom_style}. */
public final class AtomStyleColumns {
  private static final List<String> IMAGE_FLAGS = List.of("ix", "iy", "iz");

  private static final Map<String, String> STYLES =
      Map.ofEntries(
          Map.entry("angle", "id mol type x y z"),
          Map.entry("atomic", "id type x y z"),
          Map.entry("body", "id type bodyflag mass x y z"),
          Map.entry("bond", "id mol type x y z"),
          Map.entry("bpm/sphere", "id mol type diameter density x y z"),
          Map.entry("charge", "id type q x y z"),
          Map.entry("dielectric", "id mol type q x y z mux muy muz area ed em epsilon curvature"),
          Map.entry("dipole", "id type q x y z mux muy muz"),
          Map.entry("dpd", "id type theta x y z"),
          Map.entry("edpd", "id type edpd_temp edpd_cv x y z"),
          Map.entry("electron", "id type q espin eradius x y z"),
          Map.entry("ellipsoid", "id type ellipsoidflag density x y z"),
          Map.entry("full", "id mol type q x y z"),
          Map.entry("hybrid", "id type x y z"),
          Map.entry("line", "id mol type lineflag density x y z"),
          Map.entry("mdpd", "id type rho x y z"),
          Map.entry("molecular", "id mol type x y z"),
          Map.entry("peri", "id type volume density x y z"),
          Map.entry("sph", "id type rho esph cv x y z"),
          Map.entry("sphere", "id type diameter density x y z"),
          Map.entry("spin", "id type x y z spx spy spz sp"),
          Map.entry("template", "id mol template_index template_atom type x y z"),
          Map.entry("tri", "id mol type triangleflag density x y z"));

  private final List<List<String>> rows;
  private final int width;
  private final DataHeader header;

  /** Takes the fields of the section's first rows, of which there is at least one. */
  public AtomStyleColumns(List<List<String>> sample, DataHeader header) {
    this.header = header;
    width =
        sample.stream()
            .collect(Collectors.groupingBy(List::size, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry::getKey))
            .orElseThrow()
            .getKey();
    rows = sample.stream().filter(row -> row.size() == width).toList();
  }

  /** The usual number of fields in a row. */
  public int width() {
    return width;
  }

  /** The names of the columns in a style, or null if the style is unknown or does not fit. */
  public @Nullable List<String> names(String style) {
    String columns = STYLES.get(style);
    if (columns == null) {
      return null;
    }
    List<String> names = new ArrayList<>(List.of(columns.split(" ", -1)));
    while (style.equals("hybrid") && names.size() < width) {
      names.add("column" + (names.size() + 1));
    }
    if (names.size() + IMAGE_FLAGS.size() == width && endsWithWholeNumbers()) {
      names.addAll(IMAGE_FLAGS);
    }
    return names.size() == width ? names : null;
  }

  /** The likeliest of the common styles, or "" if none has this many columns. */
  public String guess(boolean hasMasses) {
    if (names(header.shapeStyle()) != null) {
      return header.shapeStyle();
    }
    boolean flags = width >= 8 && endsWithWholeNumbers();
    return switch (flags ? width - IMAGE_FLAGS.size() : width) {
      case 5 -> "atomic";
      case 6 -> holdsTypes(2) ? "molecular" : "charge";
      case 7 -> !holdsTypes(2) || isGranular(hasMasses) ? "sphere" : "full";
      case 8 -> flags ? "" : "electron";
      case 9 -> "dipole";
      default -> "";
    };
  }

  /** Spheres have a positive density each, in place of a Masses section. */
  private boolean isGranular(boolean hasMasses) {
    return !hasMasses && header.bonds() <= 0 && holdsTypes(1) && all(3, word -> number(word) > 0);
  }

  private boolean endsWithWholeNumbers() {
    Predicate<String> whole = word -> word.matches("[-+]?\\d+");
    return all(width - 1, whole) && all(width - 2, whole) && all(width - 3, whole);
  }

  /** A type is a whole number within the header's count, or else a label. */
  private boolean holdsTypes(int column) {
    double most = header.types() > 0 ? (double) header.types() : Double.POSITIVE_INFINITY;
    return all(
        column,
        word ->
            word.matches("\\d+")
                ? number(word) >= 1 && number(word) <= most
                : Double.isNaN(number(word)));
  }

  private boolean all(int column, Predicate<String> test) {
    return rows.stream().allMatch(row -> test.test(row.get(column)));
  }

  private static double number(String word) {
    return Decimals.parseScientific(word.toCharArray(), 0, word.length());
  }
}
