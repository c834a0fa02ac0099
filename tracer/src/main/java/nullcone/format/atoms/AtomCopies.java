package nullcone.format.atoms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.SceneException;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.atoms.select.Selection;
import nullcone.format.atoms.select.SelectionException;
import nullcone.format.atoms.structure.Assembly;
import nullcone.format.atoms.structure.Structure;
import nullcone.format.atoms.style.AtomStyles;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;
import nullcone.shape.affine.Affine;
import org.jspecify.annotations.Nullable;

/** Applies the selection and the assembly to a frame: which atoms are drawn, and where. */
final class AtomCopies {
  /** Some atoms, which are built once, and the place of each copy of them. */
  record Group(Structure atoms, List<Affine> operators) {}

  /** An "and" that has become part of a "within" or a "same", perhaps against the user's intent. */
  private static final Pattern GREEDY = Pattern.compile("(?i)(?:within|\\bsame)\\s[^()]*\\sand\\s");

  private final Structure whole;
  private final @Nullable String text;
  private final Set<String> unmatched = new LinkedHashSet<>();
  private final List<Group> groups = new ArrayList<>();
  private final List<Assembly.Part> parts;
  private final boolean hidesWater;
  private final Structure selected;

  /** The atoms that each operator of the assembly copies, whatever is selected. */
  private final Map<Affine, BitSet> members;

  AtomCopies(Atoms atoms, SourceFile source) throws SceneException {
    whole = new Structure(source, atoms, atom -> 0);
    text = whole.options().representation().selection();
    hidesWater =
        AtomStyles.chosen(source.options()).stream()
            .allMatch(style -> AtomStyles.hidesWater(style, source.options()));
    String id = whole.options().representation().assembly();
    parts = id == null ? List.of() : assembly(id, source).parts();
    members = membersByOperator();
    try {
      Selection selection = text == null ? null : Selection.parse(text);
      selected = id == null ? single(selection) : copies(selection);
    } catch (SelectionException e) {
      throw whole.error("in the selection " + quoted() + ", " + e.getMessage());
    }
  }

  private Assembly assembly(String id, SourceFile source) throws SceneException {
    Assembly.Catalog catalog = whole.topology().assemblies();
    List<String> ids = catalog == null ? List.of() : catalog.ids();
    for (String known : ids) {
      if (catalog != null && known.equalsIgnoreCase(id)) {
        return catalog.read(known, source);
      }
    }
    throw whole.error(
        "there is no assembly "
            + Messages.quote(id)
            + (ids.isEmpty()
                ? "; the file lists none, as REMARK 350 or as pdbx_struct_assembly_gen"
                : "; the file has " + Messages.printable(String.join(", ", ids))));
  }

  private IntPredicate test(@Nullable Selection selection, Structure atoms)
      throws SelectionException {
    IntPredicate chosen = selection == null ? atom -> true : selection.on(atoms, unmatched::add);
    IntPredicate dry = chosen.and(atom -> !whole.isWater(atom));
    // A style that hides water still draws it if there is nothing else.
    return !whole.options().water()
            || (hidesWater && IntStream.range(0, whole.size()).anyMatch(dry))
        ? dry
        : chosen;
  }

  private Structure single(@Nullable Selection selection) throws SelectionException {
    boolean all =
        selection == null
            && ((whole.options().water() && !hidesWater) || whole.topology().residues().isEmpty());
    Structure atoms = all ? whole : whole.subset(test(selection, whole));
    if (atoms.size() > 0) {
      groups.add(new Group(atoms, List.of(Affine.IDENTITY)));
    }
    return atoms;
  }

  /** A slice cuts each copy differently. Copies that keep the same atoms still share them. */
  private Structure copies(@Nullable Selection selection) throws SelectionException {
    boolean sliced = selection != null && selection.usesCoordinates();
    Map<BitSet, List<Affine>> byAtoms = new LinkedHashMap<>();
    BitSet everywhere = sliced ? null : where(test(selection, whole));
    for (Map.Entry<Affine, BitSet> copy : members.entrySet()) {
      Affine operator = copy.getKey();
      BitSet kept = (BitSet) copy.getValue().clone();
      kept.and(everywhere != null ? everywhere : where(test(selection, whole.moved(operator))));
      if (!kept.isEmpty()) {
        byAtoms.computeIfAbsent(kept, unused -> new ArrayList<>()).add(operator);
      }
    }
    BitSet any = new BitSet();
    byAtoms.forEach(
        (kept, operators) -> {
          any.or(kept);
          groups.add(new Group(whole.subset(kept::get), operators));
        });
    return whole.subset(any::get);
  }

  /** Chains that separate parts move in the same way stay together, and so share one surface. */
  private Map<Affine, BitSet> membersByOperator() {
    Map<Affine, BitSet> found = new LinkedHashMap<>();
    for (Assembly.Part part : parts) {
      BitSet included = where(atom -> part.includes(whole.residue(atom)));
      for (Affine operator : part.operators()) {
        found.merge(
            operator, included, (one, other) -> where(atom -> one.get(atom) || other.get(atom)));
      }
    }
    return found;
  }

  private BitSet where(IntPredicate test) {
    BitSet found = new BitSet();
    for (int atom = 0; atom < whole.size(); atom++) {
      found.set(atom, test.test(atom));
    }
    return found;
  }

  private String quoted() {
    return Messages.quote(String.valueOf(text));
  }

  Map<Affine, BitSet> members() {
    return members;
  }

  List<Group> groups() {
    return groups;
  }

  /** The atoms that are drawn in at least one copy. */
  Structure selected() {
    return selected;
  }

  /** Warns of the names in the selection that no atom has, which are likely to be mistakes. */
  void warnOfUnmatched() {
    if (!unmatched.isEmpty()) {
      whole.warn("in the selection " + quoted() + ", " + listUnmatched());
    }
  }

  private String listUnmatched() {
    return "no atom has "
        + String.join(" or ", unmatched.stream().limit(5).map(Messages::quote).toList());
  }

  /** Why nothing is drawn. */
  String whyEmpty() {
    if (text == null) {
      return parts.isEmpty()
          ? "there are no atoms or points to draw"
          : "the assembly names no chain that has atoms to draw";
    }
    return "the selection "
        + quoted()
        + " matches none of the "
        + whole.size()
        + " atoms"
        + (parts.isEmpty() ? "" : " in the assembly's chains")
        + (unmatched.isEmpty() ? "" : "; " + listUnmatched())
        + (GREEDY.matcher(text).find()
            ? "; 'within' and 'same' take everything that follows them, so put them last or in brackets"
            : "");
  }

  /** The number of atoms that are drawn, counting every copy. */
  long count() {
    long count = 0;
    for (Group group : groups) {
      count += (long) group.atoms.size() * group.operators.size();
    }
    return count;
  }

  /** The number of atoms of each element that are drawn, by symbol. */
  Map<String, Long> elements() {
    long[] counts = new long[Elements.COUNT];
    for (Group group : groups) {
      for (int atom = 0; atom < group.atoms.size(); atom++) {
        counts[group.atoms.element(atom)] += group.operators.size();
      }
    }
    Map<String, Long> elements = new HashMap<>();
    for (int element = 1; element < counts.length; element++) {
      if (counts[element] > 0) {
        elements.put(Elements.symbol(element), counts[element]);
      }
    }
    return elements;
  }

  /** The positions of at most some number of the drawn atoms, spread evenly over them. */
  List<Point> sample(int most) {
    long total = count();
    int wanted = (int) Math.min(most, total);
    List<Point> points = new ArrayList<>();
    long before = 0;
    for (Group group : groups) {
      int size = group.atoms.size();
      long after = before + (long) size * group.operators.size();
      while (points.size() < wanted && points.size() * total / wanted < after) {
        long index = points.size() * total / wanted - before;
        Point position = group.atoms.position((int) (index % size));
        points.add(group.operators.get((int) (index / size)).apply(position));
      }
      before = after;
    }
    return points;
  }

  /**
   * The centroid of all the frame's atoms or of the whole assembly, whatever is selected. It is in
   * the file's coordinates: the first operator, which need not be the identity, is undone.
   */
  Point centre() {
    List<Assembly.Part> all =
        parts.isEmpty()
            ? List.of(new Assembly.Part(Set.of(), false, List.of(Affine.IDENTITY)))
            : parts;
    Vec3 sum = new Vec3(0, 0, 0);
    double weight = 0;
    for (Assembly.Part part : all) {
      Vec3 partSum = new Vec3(0, 0, 0);
      int count = 0;
      for (int atom = 0; atom < whole.size(); atom++) {
        if (part.includes(whole.residue(atom))) {
          partSum = partSum.plus(whole.position(atom).minus(Point.ORIGIN));
          count++;
        }
      }
      Point centroid = Point.ORIGIN.plus(partSum.times(1.0 / Math.max(1, count)));
      for (Affine operator : part.operators()) {
        sum = sum.plus(operator.apply(centroid).minus(Point.ORIGIN).times(count));
        weight += count;
      }
    }
    return all.get(0).operators().get(0).inverse().apply(Point.ORIGIN.plus(sum.times(1 / weight)));
  }
}
