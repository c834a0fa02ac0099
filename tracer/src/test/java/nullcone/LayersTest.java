package nullcone;

class LayersTest {
  private static final List<String> LAYERS =
      List.of("algebra", "conformal", "shape", "accel", "image", "scene", "shading", "render", "format", "cli");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() throws IOException {
    Path root = Path.of("src/main/java/nullcone");
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        int layer = LAYERS.indexOf(root.relativize(file).getName(0).toString());
        List<String> used =
            Pattern.compile("\\bnullcone\\.([a-z]+)\\.[A-Z]").matcher(Files.readString(file)).results().map(match -> match.group(1)).toList();
        assertThat(layer).as("the layer of %s", file).isNotNegative();
        assertThat(used).as("what %s uses", file).isSubsetOf(LAYERS.subList(0, layer + 1));
      }
    }
  }
}
