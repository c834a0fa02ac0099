package nullcone.format.atoms.molfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nullcone.conformal.Point;
import nullcone.format.atoms.AtomFlaws;
import nullcone.format.atoms.Atoms;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.atoms.color.AtomColors;
import nullcone.format.atoms.style.AtomStyles;
import nullcone.format.text.Location;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;

/** The atoms and bonds of one connection table, by the numbers that its file gives them. */
final class Molecule {
  /** The bond length, in ångströms, to which a drawing is scaled unless it is near it already. */
  private static final double BOND_LENGTH = 1.5;

  private static final double NEAR = 0.3;
  private static final int HYDROGEN_BOND = 10;
  private static final int MOST_LISTED = 8;

  private final Map<Integer, Atom> atoms = new LinkedHashMap<>();
  private final List<Bond> bonds = new ArrayList<>();
  private final List<Flaw> badAtoms = new ArrayList<>();

  private record Atom(String symbol, Point position) {}

  private record Bond(Location place, int one, int other, int type) {}

  private record Flaw(Location place, String cause) {}

  /** Adds an atom. A coordinate that could not be read is NaN. */
  void addAtom(Location place, int number, String symbol, Point position) {
    if (Double.isNaN(position.x() + position.y() + position.z()) || symbol.isEmpty()) {
      badAtoms.add(
          new Flaw(copy(place), "an atom must have a symbol and three finite coordinates"));
    } else if (atoms.putIfAbsent(number, new Atom(symbol, position)) != null) {
      badAtoms.add(new Flaw(copy(place), "two atoms have the number " + number));
    }
  }

  /** Adds a bond between two atoms' numbers. A number that could not be read is negative. */
  void addBond(Location place, int one, int other, int type) {
    bonds.add(new Bond(copy(place), one, other, type));
  }

  private static Location copy(Location place) {
    return new Location.At(place.line(), 1);
  }

  /** The number of atom records, including those that are left out. */
  int records() {
    return atoms.size() + badAtoms.size();
  }

  /** Programs write zeros for a molecule whose coordinates were never worked out. */
  boolean lacksCoordinates() {
    return atoms.size() > 1
        && atoms.values().stream()
            .allMatch(atom -> atom.position.minus(Point.ORIGIN).length() == 0);
  }

  /**
   * Adds the atoms and bonds to a frame.
   *
   * @param dimensions "2D" or "3D" if the header says which, and otherwise ""
   */
  void addTo(Atoms frame, SourceFile source, Location header, String dimensions) {
    frame.preferStyle(AtomStyles.BALL_AND_STICK);
    badAtoms.forEach(flaw -> frame.flaws().add(AtomFlaws.Remedy.LEFT_OUT, flaw.place, flaw::cause));
    double scale = dimensions.equals("3D") ? 1 : drawingScale(source, header, dimensions);
    Map<String, Integer> species = new LinkedHashMap<>();
    Map<Integer, Integer> indices = new HashMap<>();
    atoms.forEach(
        (number, atom) -> {
          indices.put(number, frame.size());
          int id = species.computeIfAbsent(atom.symbol, symbol -> species.size());
          Point position = Point.ORIGIN.plus(atom.position.minus(Point.ORIGIN).times(scale));
          frame.addSpecies(position, id, 0, AtomColors.DEFAULT);
        });
    identify(frame, List.copyOf(species.keySet()), source, header);
    for (Bond bond : bonds) {
      Integer one = indices.get(bond.one);
      Integer other = indices.get(bond.other);
      if (one == null || other == null) {
        source.warnPerLine(bond.place, "a bond that does not join two of the atoms is left out");
      } else if (bond.type == HYDROGEN_BOND) {
        source.warnPerLine(bond.place, "a hydrogen bond is left out");
      } else {
        frame.topology().bonds().add(one, other, bond.type == 2 || bond.type == 3 ? bond.type : 1);
      }
    }
    frame.topology().bonds().setComplete();
  }

  private static void identify(Atoms frame, List<String> symbols, SourceFile source, Location at) {
    frame.identify(symbols.stream().mapToInt(Elements::ofSymbol).toArray(), symbols);
    String unknown =
        symbols.stream()
            .filter(symbol -> Elements.ofSymbol(symbol) == Elements.NONE)
            .limit(MOST_LISTED)
            .map(Messages::quote)
            .collect(Collectors.joining(", "));
    if (!unknown.isEmpty()) {
      source.warnOnce(at, "drawn as particles with no element: " + unknown);
    }
  }

  /** A structural formula is flat, and its unit of length is whatever its editor likes. */
  private double drawingScale(SourceFile source, Location header, String dimensions) {
    if (atoms.values().stream().anyMatch(atom -> atom.position.z() != 0)) {
      return 1;
    }
    double[] lengths =
        bonds.stream().mapToDouble(this::skeletalLength).filter(l -> l > 0).sorted().toArray();
    double typical = lengths.length == 0 ? BOND_LENGTH : lengths[lengths.length / 2];
    boolean rescaled = Math.abs(typical - BOND_LENGTH) > NEAR * (dimensions.isEmpty() ? 1.5 : 1);
    if (rescaled || dimensions.equals("2D")) {
      source.warnOnce(
          header,
          "the molecule is a flat drawing, and not a 3D structure"
              + (rescaled ? "; it is scaled to bonds of 1.5 Å" : ""));
    }
    return rescaled ? BOND_LENGTH / Math.max(typical, 1e-6) : 1;
  }

  /** The length of a bond between atoms other than hydrogen, and otherwise 0. */
  private double skeletalLength(Bond bond) {
    Atom one = atoms.get(bond.one);
    Atom other = atoms.get(bond.other);
    if (one == null || other == null || one.symbol.equals("H") || other.symbol.equals("H")) {
      return 0;
    }
    return one.position.minus(other.position).length();
  }
}
