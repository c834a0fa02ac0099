package nullcone.format.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** A value in a glTF file's JSON, which may be absent, with the path by which messages name it. */
record Entry(String path, JsonNode json) {
  Entry get(String name) {
    return new Entry(path.isEmpty() ? name : path + "." + name, json.path(name));
  }

  Entry get(int index) {
    return new Entry(path + "[" + index + "]", json.path(index));
  }

  Entry extension(String name) {
    return get("extensions").get(name);
  }

  boolean exists() {
    return !json.isMissingNode() && !json.isNull();
  }

  /** The items of this array, or none if it is absent. */
  List<Entry> items() throws InvalidEntryException {
    if (exists() && !json.isArray()) {
      throw invalid("must be a list");
    }
    List<Entry> items = new ArrayList<>();
    for (int i = 0; i < json.size(); i++) {
      items.add(get(i));
    }
    return items;
  }

  /** This value as an index into one of the file's arrays. */
  int index() throws InvalidEntryException {
    if (!json.canConvertToExactIntegral() || !json.canConvertToInt() || json.intValue() < 0) {
      throw invalid(exists() ? "must be a whole number from 0 up" : "is missing");
    }
    return json.intValue();
  }

  InvalidEntryException invalid(String complaint) {
    return new InvalidEntryException(path + " " + complaint);
  }
}
