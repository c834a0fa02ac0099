package nullcone.format.yaml;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import nullcone.format.ImportOptions;
import nullcone.format.Representation;
import nullcone.format.SceneException;
import nullcone.format.atoms.style.AtomStyles;
import nullcone.format.builder.ImportedModel;
import nullcone.format.builder.SceneBuilder;
import nullcone.format.objects.ObjectFormats;
import nullcone.format.text.Location;
import nullcone.scene.Model;

/** Reads the objects of {@code type: file}, which place another file's atoms or faces. */
final class YamlFiles {
  static final List<String> KEYS =
      List.of("path", "style", "colorBy", "columns", "frame", "radiusScale", "water");

  private final SceneBuilder parts;
  private final YamlLimits limits;

  /** A file under a moving trim is placed again in each frame, but read once. */
  private final IdentityHashMap<Location, ImportedModel> files = new IdentityHashMap<>();

  YamlFiles(SceneBuilder parts, YamlLimits limits) {
    this.parts = parts;
    this.limits = limits;
  }

  Model read(YamlMapping object) throws SceneException {
    ImportOptions options = options(object);
    YamlValue path = object.get("path");
    ImportedModel imported = files.get(object.place());
    if (imported == null) {
      imported =
          ObjectFormats.read(path.source().open(path.node(), path.word(), options), Set.of());
      files.put(object.place(), imported);
    }
    parts.count(imported);
    limits.counted(object.place(), imported.model().size());
    return imported.model();
  }

  private static ImportOptions options(YamlMapping object) throws SceneException {
    Representation representation = Representation.DEFAULT;
    if (object.has("style")) {
      Map<String, String> styles =
          AtomStyles.names().stream()
              .collect(Collectors.toMap(Function.identity(), Function.identity()));
      representation = representation.withStyles(object.get("style").choice("style", styles));
    }
    ImportOptions options =
        new ImportOptions(
                false,
                object.has("colorBy") ? object.get("colorBy").word() : null,
                1,
                object.get("radiusScale", YamlValue::positive, 1.0),
                object.get("water", YamlValue::flag, true),
                null)
            .with(representation);
    if (object.has("frame")) {
      options = options.withFrame(object.get("frame").count(Integer.MAX_VALUE));
    }
    return object.has("columns") ? options.withColumns(columns(object.get("columns"))) : options;
  }

  /** The roles of a table's columns, as {@code --columns} takes them or as a list. */
  private static String columns(YamlValue value) throws SceneException {
    return value.node() instanceof YamlNode.Items
        ? String.join(",", value.list(1, Integer.MAX_VALUE, "names", YamlValue::word))
        : value.word();
  }
}
