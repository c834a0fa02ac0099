package nullcone.testing;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import nullcone.algebra.Multivector;
import nullcone.conformal.ConformalModel;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;

/** The values in cga-vectors.json, which were computed with ganja.js. */
public record Published(JsonObject json) {
  public static JsonObject file() {
    InputStream in = Published.class.getResourceAsStream("/cga-vectors.json");
    return JsonParser.parseReader(new InputStreamReader(in, StandardCharsets.UTF_8))
        .getAsJsonObject();
  }

  public static List<Published> all(String kind) {
    return file().getAsJsonArray(kind).asList().stream()
        .map(entry -> new Published(entry.getAsJsonObject()))
        .toList();
  }

  public double number(String key) {
    return json.get(key).getAsDouble();
  }

  public double[] numbers(String key) {
    return json.getAsJsonArray(key).asList().stream()
        .mapToDouble(JsonElement::getAsDouble)
        .toArray();
  }

  public Multivector multivector(String key) {
    return ConformalModel.SPACE.algebra().multivector(numbers(key));
  }

  public Point point(String key) {
    return Point.ORIGIN.plus(vector(key));
  }

  public Vec3 vector(String key) {
    double[] numbers = numbers(key);
    return new Vec3(numbers[0], numbers[1], numbers[2]);
  }
}
