package nullcone.format.atoms.lammps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import nullcone.format.atoms.chemistry.AtomicMasses;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.text.LineReader;
import nullcone.format.text.Location;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;

/** Settles the element of each atom type, from its mass and from any label or comment it has. */
public final class AtomTypes {
  /** The masses of CH, CH2, CH3 and CH4 in united-atom force fields. */
  private static final double[] UNITED_CARBONS = {13.019, 14.027, 15.035, 16.043};

  /** How far isotopes and repartitioned hydrogen mass may move a labelled type's mass. */
  private static final double LABEL_TOLERANCE = 3.1;

  private static final int MOST_LISTED = 8;

  /** These are keyed by a type as its line spells it, which is its number or its label. */
  private final Map<String, Double> masses = new HashMap<>();

  private final Map<String, String> comments = new HashMap<>();
  private final Map<String, String> labelsByNumber = new HashMap<>();
  private final Map<String, String> numbersByLabel = new HashMap<>();
  private Location place = new Location.At(1, 1);

  /** Reads a line of the Masses section. */
  public void addMass(LineReader row) {
    place = masses.isEmpty() ? new Location.At(row.line(), 1) : place;
    String[] parts = row.text().split("#", 2);
    masses.put(row.word(0), row.numberOrNaN(1));
    if (parts.length > 1) {
      comments.put(row.word(0), parts[1].strip().split("\\s", 2)[0]);
    }
  }

  /** Reads a line of the Atom Type Labels section. */
  public void addLabel(LineReader row) {
    labelsByNumber.put(row.word(0), row.word(1));
    numbersByLabel.put(row.word(1), row.word(0));
  }

  public boolean hasMasses() {
    return !masses.isEmpty();
  }

  /** The element of each type, with a warning if any is a guess. */
  public int[] elements(List<String> types, SourceFile source) {
    // In reduced units, a mass of 1 or 4 is no sign of hydrogen or helium.
    boolean reduced =
        masses.values().stream().allMatch(mass -> mass == Math.rint(mass) && mass <= 4);
    boolean allMatch = types.stream().allMatch(type -> byMass(mass(type)) != Elements.NONE);
    int[] elements = new int[types.size()];
    List<String> guesses = new ArrayList<>();
    for (int i = 0; i < elements.length && !(reduced && hasMasses()); i++) {
      String type = types.get(i);
      double mass = mass(type);
      elements[i] = byLabel(type, mass);
      if (elements[i] == Elements.NONE && (allMatch || mass != Math.rint(mass))) {
        elements[i] = byMass(mass);
        if (elements[i] != Elements.NONE) {
          guesses.add(Messages.printable(type) + " as " + Elements.symbol(elements[i]));
        }
      }
    }
    if (!guesses.isEmpty()) {
      guesses.sort(
          Comparator.<String>comparingInt(guess -> guess.indexOf(' '))
              .thenComparing(Comparator.naturalOrder()));
      int more = guesses.size() - MOST_LISTED;
      source.warnOnce(
          place,
          "elements are guessed from masses: type "
              + String.join(", ", guesses.subList(0, Math.min(MOST_LISTED, guesses.size())))
              + (more > 0 ? " and " + more + " more" : ""));
    }
    return elements;
  }

  private String alias(String type) {
    return labelsByNumber.getOrDefault(type, numbersByLabel.getOrDefault(type, type));
  }

  private double mass(String type) {
    return masses.getOrDefault(type, masses.getOrDefault(alias(type), Double.NaN));
  }

  /** A label counts only if the mass agrees with it, since CA is usually a carbon. */
  private int byLabel(String type, double mass) {
    for (String label : List.of(type, alias(type), comments.getOrDefault(type, ""))) {
      int element = Elements.ofSymbol(label);
      boolean agrees =
          Double.isNaN(mass)
              ? label.length() > 1 && Elements.symbol(element).equals(label)
              : Math.abs(AtomicMasses.of(element) - mass) < LABEL_TOLERANCE;
      if (element != Elements.NONE && agrees) {
        return element;
      }
    }
    return Elements.NONE;
  }

  /** The fewer decimals a mass has, the further it may be from the element's. */
  private static int byMass(double mass) {
    int element = AtomicMasses.nearest(mass);
    double error = Math.abs(AtomicMasses.of(element) - mass);
    if (DoubleStream.of(UNITED_CARBONS)
        .anyMatch(united -> Math.abs(united - mass) < Math.min(error, 0.006))) {
      return Elements.ofSymbol("C");
    }
    boolean rounded = Math.abs(10 * mass - Math.rint(10 * mass)) < 1e-9;
    return error <= (rounded ? 0.1 : 0.01 + 2e-4 * mass) ? element : Elements.NONE;
  }
}
