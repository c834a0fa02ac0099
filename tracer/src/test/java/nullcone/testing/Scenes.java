package nullcone.testing;

/** Reads scenes from text, renders them and compares pictures. */
public final class Scenes {
  private Scenes() {}

  /** The checkout's top folder. */
  public static Path root() {
    return Path.of("..").toAbsolutePath().normalize();
  }

  /** A file that others wrote. The test is skipped if they are not at hand. */
  public static Path corpus(String name) {
    String folder = System.getenv("NULLCONE_CORPUS");
    assumeTrue(folder != null, "NULLCONE_CORPUS is not set");
    return Path.of(folder, name);
  }

  public static Scene read(String name, byte[] bytes, Consumer<String> warnings)
      throws SceneException {
    try {
      Path folder = Files.createTempDirectory("nullcone");
      Path file = Files.write(folder.resolve(name), bytes);
      try {
        return SceneFiles.read(file, warnings);
      } finally {
        Files.delete(file);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Scene read(String name, String text) throws SceneException {
    return read(name, text.getBytes(StandardCharsets.UTF_8), warning -> {});
  }

  public static Scene yaml(String text) throws SceneException {
    return read("scene.yaml", text);
  }

  /** A square picture with one ray through the centre of each pixel. */
  public static Picture render(Scene scene, int size, Engine engine) {
    ImageSettings image = scene.image().withSize(size, size).withSamples(1);
    return new Renderer(scene, new RenderOptions(image, 0, engine, 2)).render();
  }

  public static Picture render(String yaml, int size) throws SceneException {
    return render(yaml(yaml), size, Engine.SCALAR);
  }

  /** What the camera sees straight ahead. */
  public static Rgb center(String yaml, Engine engine) throws SceneException {
    return render(yaml(yaml), 1, engine).get(0, 0);
  }

  /** The share of pixels that differ by less than a thousandth in every channel. */
  public static double agreement(Picture picture, BiFunction<Integer, Integer, Rgb> expected) {
    int same = 0;
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        Rgb difference = picture.get(x, y).plus(expected.apply(x, y).times(-1));
        same += Math.max(difference.max(), difference.times(-1).max()) < 1e-3 ? 1 : 0;
      }
    }
    return (double) same / (picture.width() * picture.height());
  }

  /** The share of pixels that pass a test. */
  public static double share(Picture picture, Predicate<Rgb> test) {
    return IntStream.range(0, picture.width() * picture.height())
        .mapToDouble(i -> test.test(picture.get(i % picture.width(), i / picture.width())) ? 1 : 0)
        .average()
        .orElseThrow();
  }

  public static String list(Point point) {
    return "[" + point.x() + ", " + point.y() + ", " + point.z() + "]";
  }

  public static String list(Vec3 vector) {
    return list(Point.ORIGIN.plus(vector));
  }
}
