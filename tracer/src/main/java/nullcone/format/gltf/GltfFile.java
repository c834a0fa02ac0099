package nullcone.format.gltf;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.javagl.jgltf.impl.v2.GlTFProperty;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import nullcone.format.SceneException;
import nullcone.format.mesh.Flaws;
import nullcone.format.text.Location;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;
import nullcone.image.Rgb;
import org.jspecify.annotations.Nullable;

/**
 * A glTF file's JSON and its flaws. Each entry is checked only when it is used, so that a flaw in
 * something that is not drawn does no harm.
 */
final class GltfFile {
  /** The limit of a Java array. */
  static final int MAX_MEBIBYTES = 2047;

  private static final int MAX_TEXT_MEBIBYTES = 1024;
  private static final ObjectMapper MAPPER = mapper();

  final SourceFile source;
  final Entry root;
  final Buffers buffers;
  private final Flaws flaws;
  private final Flaws omissions;

  /** The properties that are not bound to jgltf's classes, so that they cannot be at fault. */
  @JsonIgnoreProperties(
      value = {"extensions", "extras", "name", "min", "max", "target", "znear", "zfar"},
      ignoreUnknown = true)
  private interface UnboundProperties {}

  private GltfFile(SourceFile source, String text, @Nullable ByteBuffer binary)
      throws SceneException {
    this.source = source;
    root = new Entry("", parse(source, text));
    buffers = new Buffers(this, binary);
    flaws = new Flaws(source);
    omissions = new Flaws(source);
  }

  static GltfFile read(SourceFile source) throws IOException, SceneException {
    GltfFile file = open(source);
    String version = file.root.get("asset").get("version").json().asText();
    // Version 1 keeps its meshes by name, and need not state its version.
    if (file.root.get("meshes").json().isObject()) {
      throw source.error(wrongVersion("1"));
    }
    if (!version.matches("2(\\..*)?|")) {
      throw source.error(wrongVersion(version));
    }
    return file;
  }

  private static GltfFile open(SourceFile source) throws IOException, SceneException {
    try (BufferedInputStream in = source.bytes(MAX_MEBIBYTES)) {
      in.mark(GlbChunks.MAGIC.length());
      byte[] magic = in.readNBytes(GlbChunks.MAGIC.length());
      in.reset();
      if (new String(magic, StandardCharsets.ISO_8859_1).equals(GlbChunks.MAGIC)) {
        GlbChunks chunks = GlbChunks.split(source, in.readNBytes(MAX_MEBIBYTES << 20));
        return new GltfFile(source, chunks.json(), chunks.binary());
      }
    }
    return new GltfFile(source, source.text(MAX_TEXT_MEBIBYTES), null);
  }

  static String wrongVersion(String version) {
    return "this is glTF version " + Messages.quote(version) + ", and only version 2 is read";
  }

  /** It binds fields, because jgltf's setters refuse harmless things such as an empty list. */
  private static ObjectMapper mapper() {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
            .build();
    return new ObjectMapper(factory)
        .setVisibility(PropertyAccessor.ALL, Visibility.NONE)
        .setVisibility(PropertyAccessor.FIELD, Visibility.ANY)
        .addMixIn(GlTFProperty.class, UnboundProperties.class);
  }

  private static JsonNode parse(SourceFile source, String text) throws SceneException {
    try {
      JsonNode json = MAPPER.readTree(text);
      if (!json.isObject()) {
        throw source.error("a glTF file must hold one JSON object, or start with 'glTF'");
      }
      return json;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String cause =
          e instanceof JsonEOFException
              ? "it is cut short"
              : Messages.printable(e.getOriginalMessage().replaceFirst("(?s)( \\(|: ).*", ""));
      throw source.error(
          at == null ? Location.WHOLE_FILE : new Location.At(at.getLineNr(), at.getColumnNr()),
          "the JSON is not valid: " + cause);
    }
  }

  /** The entry of a top-level array to which a value refers by its index. */
  Entry follow(Entry reference, String array) throws InvalidEntryException {
    Entry target = root.get(array).get(reference.index());
    if (!target.json().isObject()) {
      throw reference.invalid("refers to " + target.path() + ", which does not exist");
    }
    return target;
  }

  /** An entry as one of jgltf's classes. Any of its properties may be null. */
  static <T> T bind(Entry entry, Class<T> type) throws InvalidEntryException {
    if (!entry.json().isObject()) {
      throw entry.invalid(entry.exists() ? "must be an object" : "is missing");
    }
    try {
      return MAPPER.treeToValue(entry.json(), type);
    } catch (JsonProcessingException e) {
      Entry wrong = entry;
      if (e instanceof JsonMappingException mapping) {
        for (JsonMappingException.Reference step : mapping.getPath()) {
          String name = step.getFieldName();
          wrong = name == null ? wrong.get(step.getIndex()) : wrong.get(Messages.printable(name));
        }
      }
      throw wrong.invalid("has a value of the wrong type");
    }
  }

  /** The items of a list. If it is not a list, there is a warning and there are no items. */
  List<Entry> items(Entry list) {
    try {
      return list.items();
    } catch (InvalidEntryException e) {
      omit(e.reason(), "it is ignored");
      return List.of();
    }
  }

  /** An optional object, with a warning if it is something else. */
  Entry object(Entry entry) {
    if (entry.exists() && !entry.json().isObject()) {
      flaw(entry.path() + " must be an object", "it is ignored");
    }
    return entry;
  }

  /** An optional number. A flawed one gives a warning and the default. */
  double number(Entry entry, double byDefault) {
    if (isNumber(entry.json())) {
      return entry.json().doubleValue();
    }
    if (entry.exists()) {
      flaw(entry.path() + " must be a finite number", "it is ignored");
    }
    return byDefault;
  }

  /** An optional number, limited to the range from 0 to 1. */
  double fraction(Entry entry, double byDefault) {
    return Math.max(0, Math.min(1, number(entry, byDefault)));
  }

  /** An optional list of as many numbers as its default has. */
  double[] numbers(Entry entry, double... byDefault) {
    if (!entry.exists()) {
      return byDefault;
    }
    double[] values = new double[byDefault.length];
    boolean valid = entry.json().size() == values.length;
    for (int i = 0; valid && i < values.length; i++) {
      valid = isNumber(entry.json().path(i));
      values[i] = entry.json().path(i).doubleValue();
    }
    if (!valid) {
      flaw(entry.path() + " must be " + values.length + " finite numbers", "it is ignored");
    }
    return valid ? values : byDefault;
  }

  /** An optional colour of three numbers, with a grey as its default. */
  Rgb color(Entry entry, double grey) {
    double[] rgb = numbers(entry, grey, grey, grey);
    return new Rgb(Math.max(0, rgb[0]), Math.max(0, rgb[1]), Math.max(0, rgb[2]));
  }

  private static boolean isNumber(JsonNode json) {
    return json.isNumber() && Math.abs(json.doubleValue()) <= SourceFile.LARGEST_NUMBER;
  }

  /** Warns of a flaw. Those with the same remedy share one warning, which describes the first. */
  void flaw(String cause, String remedy) {
    flaws.report(Location.WHOLE_FILE, remedy, () -> cause);
  }

  /** Warns of a flaw for which shapes are left out. If none remain, it becomes the error. */
  void omit(String cause, String remedy) {
    omissions.report(Location.WHOLE_FILE, remedy, () -> cause);
  }

  /** Warns, once, of something valid that is not drawn as the file has it. */
  void note(String message) {
    source.warnOnce(Location.WHOLE_FILE, message);
  }

  SceneException nothingToDraw() {
    return omissions.nothingToDraw();
  }
}
