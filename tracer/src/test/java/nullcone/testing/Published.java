package nullcone.testing;

/** The values in cga-vectors.json, which were computed with ganja.js. */
public record Published(JsonObject json) {
  public static JsonObject file() {
    InputStream in = Published.class.getResourceAsStream("/cga-vectors.json");
    return JsonParser.parseReader(new InputStreamReader(in, StandardCharsets.UTF_8)).getAsJsonObject();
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
    return json.getAsJsonArray(key).asList().stream().mapToDouble(JsonElement::getAsDouble).toArray();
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
