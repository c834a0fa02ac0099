package nullcone.format.objects;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.format.SceneException;
import nullcone.format.atoms.Trajectory;
import nullcone.format.atoms.TrajectoryReader;
import nullcone.format.atoms.molfile.MolfileReader;
import nullcone.format.atoms.reader.CifFiles;
import nullcone.format.atoms.reader.CsvReader;
import nullcone.format.atoms.reader.GroReader;
import nullcone.format.atoms.reader.LammpsDataReader;
import nullcone.format.atoms.reader.LammpsDumpReader;
import nullcone.format.atoms.reader.PdbReader;
import nullcone.format.atoms.reader.XyzReader;
import nullcone.format.builder.ImportedModel;
import nullcone.format.gltf.GltfReader;
import nullcone.format.mesh.ObjReader;
import nullcone.format.mesh.PlyReader;
import nullcone.format.mesh.StlReader;
import nullcone.format.tachyon.TachyonReader;
import nullcone.format.text.SourceFile;
import org.jspecify.annotations.Nullable;

/** Chooses the reader for a file that holds objects but no camera or lights. */
public final class ObjectFormats {
  /** The formats that hold frames of atoms. */
  private static final Map<String, TrajectoryReader.Opener> TRAJECTORIES =
      Map.ofEntries(
          Map.entry("pdb", PdbReader::new),
          Map.entry("pdb1", PdbReader::assembly),
          Map.entry("ent", PdbReader::new),
          Map.entry("cif", CifFiles::open),
          Map.entry("mmcif", CifFiles::open),
          Map.entry("bcif", CifFiles::open),
          Map.entry("xyz", XyzReader::new),
          Map.entry("extxyz", XyzReader::new),
          Map.entry("lammpstrj", LammpsDumpReader::new),
          Map.entry("dump", LammpsDumpReader::new),
          Map.entry("data", LammpsDataReader::new),
          Map.entry("gro", GroReader::new),
          Map.entry("sdf", MolfileReader::new),
          Map.entry("mol", MolfileReader::new));

  /** The other formats whose objects can be put into another scene. */
  private static final Map<String, ImportedModel.Importer> STILLS =
      Map.of(
          "dat", TachyonReader::objects,
          "tachyon", TachyonReader::objects,
          "csv", CsvReader::read,
          "tsv", CsvReader::read,
          "obj", ObjReader::read,
          "ply", PlyReader::read,
          "stl", StlReader::read,
          "gltf", source -> GltfReader.read(source),
          "glb", source -> GltfReader.read(source));

  private ObjectFormats() {}

  /** The formats of whole scenes, which are known by their extension but not read here. */
  private static final Set<String> SCENES = Set.of("yaml", "yml", "json", "nff", "gen", "gens");

  /** The formats that are never drawn as a cloud of points, even if they have no triangles. */
  private static final Set<String> NEVER_POINTS = Set.of("dat", "tachyon", "gltf", "glb");

  /** The formats to which the {@code columns} option applies. */
  private static final Set<String> TABLES =
      Set.of("csv", "tsv", "xyz", "extxyz", "lammpstrj", "dump", "data");

  /**
   * The format of a file, named by its extension. The file's own extension decides first, then a
   * name that starts with "dump.", then the content, and last a name that starts with "data.". The
   * result is "" if none does.
   */
  public static String format(SourceFile source) throws SceneException {
    String format = choose(source);
    if (source.options().columns() != null && !format.isEmpty() && !TABLES.contains(format)) {
      throw source.error(
          "--columns applies only to tables, XYZ files and LAMMPS dumps and data files");
    }
    return format;
  }

  private static String choose(SourceFile source) {
    String extension = source.extension().replaceAll("^pdb\\d+$", "pdb1");
    if (extension.equals("dat") || extension.equals("xyz")) {
      // Programs also give these two extensions to plain tables and to dumps.
      String content = FormatDetector.detect(source);
      return TABLES.contains(content) ? content : extension;
    }
    if (extension.equals("data") || extension.equals("lmp")) {
      // These two are given to files of many formats.
      String content = FormatDetector.detect(source);
      return content.isEmpty() ? "data" : content;
    }
    if (TRAJECTORIES.containsKey(extension)
        || STILLS.containsKey(extension)
        || SCENES.contains(extension)) {
      return extension;
    }
    String content = FormatDetector.detect(source);
    if (content.isEmpty() && source.baseName().startsWith("data.")) {
      return "data";
    }
    boolean dump = source.baseName().equals("dump") || source.baseName().startsWith("dump.");
    // The LAMMPS command "dump" also writes XYZ.
    return dump && !content.equals("xyz") ? "dump" : content;
  }

  /** The reader for a file's frames of atoms, or null if it is of another format. */
  public static TrajectoryReader.@Nullable Opener trajectory(SourceFile source)
      throws SceneException {
    return TRAJECTORIES.get(format(source));
  }

  /**
   * Reads the objects of a file.
   *
   * @param otherExtensions those that the caller reads itself, to list if the format is unknown
   */
  public static ImportedModel read(SourceFile source, Set<String> otherExtensions)
      throws SceneException {
    String format = format(source);
    TrajectoryReader.Opener opener = TRAJECTORIES.get(format);
    ImportedModel.Importer importer =
        opener != null ? file -> Trajectory.still(file, opener, false).model() : STILLS.get(format);
    if (importer == null) {
      Set<String> known = new TreeSet<>(STILLS.keySet());
      known.addAll(TRAJECTORIES.keySet());
      known.addAll(otherExtensions);
      source.requireFile();
      throw source.error(
          (SCENES.contains(format)
                  ? "a whole scene cannot be placed in another"
                  : "its content is of no known format")
              + "; the name must end in one of ."
              + String.join(", .", known));
    }
    if (opener == null && source.options().frame() > 1) {
      throw source.noSuchFrame(source.options().frame(), 1);
    }
    ImportedModel imported = source.attempt(() -> importer.read(source));
    if (opener == null
        && (imported.triangles() > 0 || NEVER_POINTS.contains(format))
        && asksForAtoms(source.options().representation())) {
      throw source.error(
          "--style, --select, --assembly, --box, --legend, --color-map and --opacity apply only to atoms and points");
    }
    return imported;
  }

  /** The two original styles have always been accepted for any file, and ignored by meshes. */
  private static boolean asksForAtoms(Representation asked) {
    return !asked.withStyles().equals(Representation.DEFAULT)
        || !ImportOptions.STYLES.keySet().containsAll(asked.styles());
  }
}
