package nullcone.format.atoms.reader;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import nullcone.conformal.Point;
import nullcone.format.atoms.AtomFlaws;
import nullcone.format.atoms.Atoms;
import nullcone.format.atoms.StoredColumn;
import nullcone.format.atoms.chemistry.AtomNames;
import nullcone.format.atoms.chemistry.Residues;
import nullcone.format.atoms.color.AtomColors;
import nullcone.format.atoms.structure.AtomProperties;
import nullcone.format.atoms.structure.TemplateBonds;
import nullcone.format.text.Decimals;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;
import org.jspecify.annotations.Nullable;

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

    /** The atom's serial number, or −1 if it has none. */
    default int serial() {
      return -1;
    }
  }

  private final SourceFile source;
  private final Atoms atoms;

  /** The numeric fields that are kept, to select or colour by. */
  private final Map<Field, StoredColumn> numbers = new EnumMap<>(Field.class);

  private @Nullable StoredColumn serials;
  private final Map<AtomNames.Species, Integer> ids = new HashMap<>();
  private final List<AtomNames.Species> species = new ArrayList<>();

  /** For each residue that has alternate locations, the one that is drawn. */
  private final Map<List<String>, String> alternates = new HashMap<>();

  /** The alternate location of each atom that has one, if bonds are needed. */
  private final Map<Integer, String> atomAlternates = new HashMap<>();

  /** The name, chain, segment and number of the latest residue, as the file spells them. */
  private List<String> latestResidue = List.of();

  AtomSiteFilter(SourceFile source, Atoms atoms) {
    this.source = source;
    this.atoms = atoms;
    for (String word : atoms.request().columns()) {
      switch (AtomProperties.canonical(word)) {
        case "beta" ->
            keep(word, Field.BFACTOR, word.equalsIgnoreCase("plddt") ? "pLDDT" : "B-factor");
        case "occupancy" -> keep(word, Field.OCCUPANCY, "Occupancy");
        case "serial" -> keepSerials(word);
        default -> {}
      }
    }
    if (atoms.request().bonds()) {
      keepSerials("serial");
    }
  }

  private void keep(String word, Field field, String title) {
    atoms.addColumn(word, numbers.computeIfAbsent(field, unused -> new StoredColumn(title)));
  }

  private void keepSerials(String word) {
    serials = serials == null ? new StoredColumn("Serial number") : serials;
    atoms.addColumn(word, serials);
  }

  void add(Site site) {
    String residue = site.text(Field.RESIDUE).toUpperCase(Locale.ROOT);
    if (!atoms.request().water() && isWater(site, residue)) {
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
      atoms.addSpecies(new Point(x, y, z), id, 0, AtomColors.DEFAULT);
      if (atoms.request().bonds() && !site.text(Field.ALTERNATE).isEmpty()) {
        atomAlternates.put(atoms.size() - 1, site.text(Field.ALTERNATE));
      }
      addNumbers(site);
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

  private void addNumbers(Site site) {
    for (Map.Entry<Field, StoredColumn> kept : numbers.entrySet()) {
      double value = site.number(kept.getKey());
      if (Double.isNaN(value)) {
        kept.getValue().addMissing(site, () -> complaint(site, kept.getKey()));
      } else {
        kept.getValue().add(value);
      }
    }
    if (serials != null) {
      int serial = site.serial();
      serials.add(serial < 0 ? atoms.size() : serial);
    }
  }

  /**
   * Settles the elements and the bonds of standard residues, once every record of the model has
   * been added.
   */
  void finish(Location start) {
    atoms.identify(
        new AtomNames(species).elements(source, start),
        species.stream().map(AtomNames.Species::name).toList());
    if (atoms.request().bonds()) {
      TemplateBonds.correct(atoms);
    }
  }

  /** The alternate location of an atom that was kept, or "". */
  String alternate(int atom) {
    return atomAlternates.getOrDefault(atom, "");
  }
}
