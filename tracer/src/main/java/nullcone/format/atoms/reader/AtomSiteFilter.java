package nullcone.format.atoms.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import nullcone.conformal.Point;
import nullcone.format.SceneException;
import nullcone.format.atoms.AtomFlaws;
import nullcone.format.atoms.Atoms;
import nullcone.format.atoms.chemistry.AtomNames;
import nullcone.format.atoms.chemistry.Residues;
import nullcone.format.atoms.color.AtomColors;
import nullcone.format.text.Decimals;
import nullcone.format.text.Location;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;

/** Takes the atom records of PDB and mmCIF files, and keeps those that are to be drawn. */
final class AtomSiteFilter {
  /** The fields of a record. */
  enum Field {
    NAME,
    ALTERNATE,
    RESIDUE,
    CHAIN,
    /** The residue's number and insertion code. */
    SEQUENCE,
    X,
    Y,
    Z,
    OCCUPANCY,
    BFACTOR,
    SEGMENT,
    ELEMENT
  }

  private static final Map<String, Field> COLOR_BY =
      Map.of(
          "element",
          Field.ELEMENT,
          "chain",
          Field.CHAIN,
          "segment",
          Field.SEGMENT,
          "type",
          Field.NAME,
          "residue",
          Field.RESIDUE,
          "bfactor",
          Field.BFACTOR,
          "occupancy",
          Field.OCCUPANCY);

  /** One record, and its place in the file. */
  interface Site extends Location {
    /** A field, or "" if it is not given. */
    String text(Field field);

    /** A field as a number, or NaN if it is not a usable one. */
    double number(Field field);

    /** The column in which a PDB file starts the atom's name, or 0. */
    int nameColumn();

    /** Whether this is a HETATM record. */
    default boolean isHetero() {
      return false;
    }
  }

  private final SourceFile source;
  private final Atoms atoms;
  private final Field by;
  private final Map<AtomNames.Species, Integer> ids = new HashMap<>();
  private final List<AtomNames.Species> species = new ArrayList<>();

  /** For each residue that has alternate locations, the one that is drawn. */
  private final Map<List<String>, String> alternates = new HashMap<>();

  /** The name, chain, segment and number of the latest residue, as the file spells them. */
  private List<String> latestResidue = List.of();

  AtomSiteFilter(SourceFile source, Atoms atoms) throws SceneException {
    this.source = source;
    this.atoms = atoms;
    String asked =
        Objects.requireNonNullElse(source.options().colorBy(), "element").toLowerCase(Locale.ROOT);
    Field field = COLOR_BY.get(asked);
    if (field == null) {
      throw source.error(
          "cannot colour by "
              + Messages.quote(asked)
              + "; "
              + Messages.suggest(asked, COLOR_BY.keySet()));
    }
    by = field;
  }

  void add(Site site) {
    String residue = site.text(Field.RESIDUE).toUpperCase(Locale.ROOT);
    if (!source.options().water() && isWater(site, residue)) {
      return;
    }
    double x = site.number(Field.X);
    double y = site.number(Field.Y);
    double z = site.number(Field.Z);
    if (Double.isNaN(x + y + z)) {
      Field bad = Double.isNaN(x) ? Field.X : Double.isNaN(y) ? Field.Y : Field.Z;
      atoms.flaws().add(AtomFlaws.Remedy.LEFT_OUT, site, () -> complaint(site, bad));
    } else if (isLaterAlternate(site)) {
      atoms
          .flaws()
          .add(
              AtomFlaws.Remedy.ALTERNATE,
              site,
              () -> "each residue is drawn at the first of its alternate locations");
    } else {
      AtomNames.Species one =
          new AtomNames.Species(
              residue, site.text(Field.NAME), site.text(Field.ELEMENT), site.nameColumn());
      int id = ids.computeIfAbsent(one, unused -> species.size());
      if (id == species.size()) {
        species.add(one);
      }
      atoms.addSpecies(new Point(x, y, z), id, 0, paint(site));
      addToResidue(site, residue);
    }
  }

  private void addToResidue(Site site, String name) {
    String chain = site.text(Field.CHAIN);
    String segment = site.text(Field.SEGMENT);
    String sequence = site.text(Field.SEQUENCE);
    List<String> key = List.of(name, chain, segment, sequence);
    if (!key.equals(latestResidue)) {
      latestResidue = key;
      ResidueNumber number = ResidueNumber.parse(sequence);
      atoms
          .topology()
          .startResidue(
              name, number.number(), number.insertionCode(), chain, segment, site.isHetero());
    }
    atoms.topology().addAtom();
  }

  private static boolean isWater(Site site, String residue) {
    return Residues.isWater(residue)
        || (Residues.isCoarseWater(residue) && site.text(Field.ELEMENT).isEmpty());
  }

  private static String complaint(Site site, Field field) {
    String what = field.name().toLowerCase(Locale.ROOT);
    return site.text(field).isEmpty()
        ? "this record is missing " + what
        : Decimals.complaint(what, site.text(field));
  }

  /** The residue's name is not part of the key, since alternates may be different amino acids. */
  private boolean isLaterAlternate(Site site) {
    String alternate = site.text(Field.ALTERNATE);
    if (alternate.isEmpty()) {
      return false;
    }
    List<String> residue =
        List.of(site.text(Field.CHAIN), site.text(Field.SEGMENT), site.text(Field.SEQUENCE));
    return !alternates.computeIfAbsent(residue, unused -> alternate).equals(alternate);
  }

  private double paint(Site site) {
    if (by == Field.ELEMENT) {
      return AtomColors.DEFAULT;
    }
    if (by != Field.BFACTOR && by != Field.OCCUPANCY) {
      // CHARMM and NAMD leave the chain blank, and name segments instead.
      boolean unnamed = by == Field.CHAIN && site.text(by).isEmpty();
      return atoms.colors().category(site.text(unnamed ? Field.SEGMENT : by));
    }
    double value = site.number(by);
    if (Double.isNaN(value)) {
      atoms.flaws().add(AtomFlaws.Remedy.GREY, site, () -> complaint(site, by));
      return AtomColors.UNKNOWN;
    }
    return atoms.colors().ramp(value);
  }

  /** Settles the elements, once every record of the model has been added. */
  void finish(Location start) {
    atoms.identify(
        new AtomNames(species).elements(source, start),
        species.stream().map(AtomNames.Species::name).toList());
  }
}
