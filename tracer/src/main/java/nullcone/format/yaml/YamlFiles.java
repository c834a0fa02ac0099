package nullcone.format.yaml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.format.SceneException;
import nullcone.format.atoms.AtomFigure;
import nullcone.format.atoms.Atoms;
import nullcone.format.atoms.ReadRequest;
import nullcone.format.atoms.Trajectory;
import nullcone.format.atoms.TrajectoryReader;
import nullcone.format.atoms.color.ColorMap;
import nullcone.format.atoms.reader.CsvReader;
import nullcone.format.atoms.select.Selection;
import nullcone.format.atoms.select.SelectionException;
import nullcone.format.atoms.style.AtomStyles;
import nullcone.format.builder.ImportedModel;
import nullcone.format.builder.SceneBuilder;
import nullcone.format.objects.ObjectFormats;
import nullcone.format.text.SourceFile;
import nullcone.scene.Model;
import org.jspecify.annotations.Nullable;

/** Reads the objects of {@code type: file}, which place another file's atoms or faces. */
final class YamlFiles {
  static final List<String> KEYS =
      List.of(
          "path",
          "style",
          "colorBy",
          "columns",
          "frame",
          "radiusScale",
          "water",
          "select",
          "assembly",
          "box",
          "legend",
          "colorMap",
          "colorRange",
          "opacity");

  private final SceneBuilder parts;
  private final YamlLimits limits;

  /** Each model is made once, even for a file under a moving trim, which every frame places. */
  private final Map<Use, ImportedModel> models = new HashMap<>();

  /** Each frame of atoms is read once, however many objects draw it. */
  private final Map<Frame, Atoms> frames = new HashMap<>();

  /** The options of all the objects that draw each frame, once the scene has been searched. */
  private @Nullable Map<Frame, List<ImportOptions>> uses;

  private record Use(String path, ImportOptions options) {
    Frame frame() {
      return new Frame(path, options.frame(), options.columns());
    }
  }

  private record Frame(String path, int number, @Nullable String columns) {}

  YamlFiles(SceneBuilder parts, YamlLimits limits) {
    this.parts = parts;
    this.limits = limits;
  }

  Model read(YamlMapping object) throws SceneException {
    Use use = use(object);
    ImportedModel imported = models.get(use);
    if (imported == null) {
      YamlValue path = object.get("path");
      imported = read(use, path.source().open(path.node(), path.word(), use.options));
      models.put(use, imported);
    }
    parts.count(imported);
    limits.counted(object.place(), imported.model().size());
    return imported.model();
  }

  private ImportedModel read(Use use, SourceFile source) throws SceneException {
    Atoms atoms = frames.get(use.frame());
    if (atoms == null) {
      TrajectoryReader.Opener opener = ObjectFormats.trajectory(source);
      if (opener == null
          && !(use.options.frame() == 1
              && Set.of("csv", "tsv").contains(ObjectFormats.format(source)))) {
        return ObjectFormats.read(source, Set.of());
      }
      ReadRequest request = ReadRequest.of(usesOf(use));
      atoms =
          source.attempt(
              () ->
                  opener == null
                      ? CsvReader.atoms(source, request)
                      : Trajectory.atoms(source, opener, request));
      frames.put(use.frame(), atoms);
    }
    return AtomFigure.draw(atoms, source);
  }

  private List<ImportOptions> usesOf(Use use) {
    if (uses == null) {
      uses = findUses(limits.scene());
    }
    return uses.getOrDefault(use.frame(), List.of(use.options));
  }

  /** Finds every object that has a path. A node that aliases repeat is visited once. */
  private static Map<Frame, List<ImportOptions>> findUses(YamlMapping scene) {
    Map<Frame, List<ImportOptions>> found = new HashMap<>();
    Set<YamlNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<YamlValue> pending = new ArrayDeque<>(scene.all());
    while (!pending.isEmpty()) {
      YamlValue value = pending.pop();
      if (value.node() instanceof YamlNode.Text || !seen.add(value.node())) {
        continue;
      }
      try {
        pending.addAll(value.isMapping() ? value.fields().all() : value.items());
        if (value.isMapping() && value.fields().has("path")) {
          Use use = use(value.fields());
          found.computeIfAbsent(use.frame(), unused -> new ArrayList<>()).add(use.options);
        }
      } catch (SceneException e) {
        // A faulty object is reported when it is read, so that errors come in the scene's order.
      }
    }
    return found;
  }

  private static Use use(YamlMapping object) throws SceneException {
    ImportOptions options =
        new ImportOptions(
                false,
                object.has("colorBy") ? colorBy(object.get("colorBy")) : null,
                1,
                object.get("radiusScale", YamlValue::positive, 1.0),
                object.get("water", YamlValue::flag, true),
                null)
            .with(representation(object));
    if (object.has("frame")) {
      options = options.withFrame(object.get("frame").count(Integer.MAX_VALUE));
    }
    if (object.has("columns")) {
      options = options.withColumns(commaSeparated(object.get("columns")));
    }
    return new Use(object.get("path").word().replace('\\', '/').replaceFirst("^\\./", ""), options);
  }

  private static Representation representation(YamlMapping object) throws SceneException {
    return new Representation(
        object.get("style", YamlFiles::styles, List.of()),
        object.has("select") ? selection(object.get("select")) : null,
        object.has("assembly") ? object.get("assembly").word() : null,
        object.get("box", YamlValue::flag, false),
        object.get("legend", YamlValue::flag, false),
        object.has("colorMap") ? colorMap(object.get("colorMap")) : null,
        object.has("colorRange") ? range(object.get("colorRange")) : null,
        object.has("opacity") ? object.get("opacity").between(0.01, 1) : null);
  }

  private static String colorBy(YamlValue value) throws SceneException {
    if (value.node() instanceof YamlNode.Text text && text.text().isEmpty()) {
      throw value.mustBe("a property, a column or a colour", UnquotedColors.RULE);
    }
    return value.word();
  }

  private static List<String> styles(YamlValue value) throws SceneException {
    try {
      return AtomStyles.parse(commaSeparated(value));
    } catch (IllegalArgumentException e) {
      throw value.error(String.valueOf(e.getMessage()));
    }
  }

  private static String selection(YamlValue value) throws SceneException {
    try {
      Selection.parse(value.word());
      return value.word();
    } catch (SelectionException e) {
      throw value.error("in 'select', " + e.getMessage());
    }
  }

  private static String colorMap(YamlValue value) throws SceneException {
    String text = commaSeparated(value);
    try {
      ColorMap.of(text);
      return text;
    } catch (IllegalArgumentException e) {
      throw value.error(String.valueOf(e.getMessage()));
    }
  }

  private static Representation.Range range(YamlValue value) throws SceneException {
    List<Double> ends = value.list(2, 2, "numbers", YamlValue::number);
    try {
      return new Representation.Range(ends.get(0), ends.get(1));
    } catch (IllegalArgumentException e) {
      throw value.error(String.valueOf(e.getMessage()));
    }
  }

  /** A word as a flag would take it, or a list of words. */
  private static String commaSeparated(YamlValue value) throws SceneException {
    return value.node() instanceof YamlNode.Items
        ? String.join(",", value.list(1, Integer.MAX_VALUE, "names", YamlValue::word))
        : value.word();
  }
}
