package nullcone.view;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import nullcone.conformal.Vec3;
import nullcone.job.NumberFormats;

/**
 * A JSON object that a page has posted. Every value is checked as it is taken, and a bad one throws
 * an {@link IllegalArgumentException} that names its key.
 */
final class Message {
  static final int MAX_BYTES = 4096;
  private static final int LONGEST_TEXT = 100;

  private final JsonObject json;

  private Message(JsonObject json) {
    this.json = json;
  }

  static Message read(InputStream body) throws IOException, HttpError {
    byte[] bytes = body.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new HttpError(413, "a message may have at most " + MAX_BYTES + " bytes");
    }
    try {
      return new Message(
          JsonParser.parseString(new String(bytes, StandardCharsets.UTF_8)).getAsJsonObject());
    } catch (JsonParseException | IllegalStateException e) {
      throw new HttpError(400, "a message must be a JSON object");
    }
  }

  /** Refuses any key but these. */
  void allowOnly(String... keys) {
    for (String key : json.keySet()) {
      require(List.of(keys).contains(key), "every key", "one of " + String.join(", ", keys));
    }
  }

  boolean has(String key) {
    return json.has(key);
  }

  /** Whether a key is there with the value null, which asks for the scene's own setting. */
  boolean isNull(String key) {
    return has(key) && json.get(key).isJsonNull();
  }

  boolean flag(String key, boolean otherwise) {
    JsonElement value = json.get(key);
    if (value == null) {
      return otherwise;
    }
    require(
        value.isJsonPrimitive() && value.getAsJsonPrimitive().isBoolean(), key, "true or false");
    return value.getAsBoolean();
  }

  String text(String key) {
    JsonElement value = json.get(key);
    require(
        value.isJsonPrimitive()
            && value.getAsString().length() <= LONGEST_TEXT
            && value.getAsString().chars().noneMatch(Character::isISOControl),
        key,
        "one line of at most " + LONGEST_TEXT + " characters");
    return value.getAsString();
  }

  /** A number from −limit to limit, or 0 if the key is missing. */
  double number(String key, double limit) {
    return has(key) ? number(key, json.get(key), -limit, limit) : 0;
  }

  /** A whole number from 1 to a limit. */
  int count(String key, int most, int otherwise) {
    if (!has(key)) {
      return otherwise;
    }
    double value = number(key, json.get(key), 1, most);
    require(value == Math.rint(value), key, "a whole number");
    return (int) value;
  }

  /** A list of two or three numbers from −limit to limit, filled up with zeros. */
  Vec3 vector(String key, int length, double limit) {
    double[] parts = new double[3];
    if (has(key)) {
      require(
          json.get(key).isJsonArray() && json.getAsJsonArray(key).size() == length,
          key,
          "a list of " + length + " numbers");
      JsonArray list = json.getAsJsonArray(key);
      for (int i = 0; i < length; i++) {
        parts[i] = number(key, list.get(i), -limit, limit);
      }
    }
    return new Vec3(parts[0], parts[1], parts[2]);
  }

  private static double number(String key, JsonElement value, double least, double most) {
    require(
        value.isJsonPrimitive()
            && value.getAsJsonPrimitive().isNumber()
            && value.getAsDouble() >= least
            && value.getAsDouble() <= most,
        key,
        "a number from " + NumberFormats.exact(least) + " to " + NumberFormats.exact(most));
    return value.getAsDouble();
  }

  private static void require(boolean condition, String key, String what) {
    if (!condition) {
      throw new IllegalArgumentException(key + " must be " + what);
    }
  }
}
