package nullcone.render;

class InvarianceTest {
  /** Numbers in angle brackets are places, and those after a tilde are lengths. */
  private static final String EVERY_SHAPE =
      """
      image: {depth: 5}
      camera: {from: <0.3, 2, 7>, at: <0, 0.6, 0>}
      background: {type: gradient, top: [0.2, 0.4, 0.9], bottom: 1}
      lights:
        - {type: directional, direction: [-1, -2, -1], intensity: 2}
        - {type: point, position: <-3, 4, 3>, intensity: ~~30}
      objects:
        - {type: plane, point: <0, 0, 0>, normal: [0, 1, 0], material: {type: diffuse, color: {type: checker, size: ~0.7}}}
        - {type: sphere, center: <-1.5, 0.7, 0>, radius: ~0.7, material: {type: mirror}}
        - {type: sphere, through: [<0, 0, 2>, <0, 1, 2>, <0.5, 0.5, 2>, <0, 0.5, 2.5>], material: {type: glass}}
        - {type: cylinder, from: <1, 0, 0>, to: <1.3, 1.5, 0>, radius: ~0.3, material: {type: phong, color: {type: checker, size: ~0.2}}}
        - {type: cone, from: <2, 0.1, 1>, to: <2, 1.2, 1>, radius: ~0.4, material: {type: glass}}
        - {type: polygon, points: [<-2, 0, -2>, <2, 0, -2>, <2, 3, -2>, <0, 1, -2>, <-2, 3, -2>]}
        - {type: triangle, points: [<-2, 0.1, 2>, <-1, 0.1, 2.5>, <-1.5, 1, 1.5>], normals: [[-1, 1, 1], [1, 1, 1], [0, 1, 1]]}
      """;

  static String placed(String template, double scale, double shift) {
    String text =
        Pattern.compile("<([^,]+), ([^,]+), ([^>]+)>")
            .matcher(template)
            .replaceAll(
                m -> IntStream.of(1, 2, 3).mapToObj(i -> Double.parseDouble(m.group(i)) * scale + shift).toList().toString());
    return Pattern.compile("(~+)([\\d.]+)")
        .matcher(text)
        .replaceAll(m -> "" + Double.parseDouble(m.group(2)) * Math.pow(scale, m.group(1).length()));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aSceneLooksTheSameScaledOrMovedFarAway(Engine engine) throws SceneException {
    Picture expected = Scenes.render(placed(EVERY_SHAPE, 1, 0), 64);
    for (double[] frame : new double[][] {{1, 0}, {1e-6, 0}, {1e6, 0}, {1, 1e7}}) {
      Picture picture = Scenes.render(Scenes.yaml(placed(EVERY_SHAPE, frame[0], frame[1])), 64, engine);
      assertThat(Scenes.agreement(picture, expected::get)).as("scale and shift %s", Arrays.toString(frame)).isGreaterThanOrEqualTo(0.999);
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aTinySphereStandsOnAHugeOneAsOnAPlane(Engine engine) throws SceneException {
    String scene =
        """
        camera: {from: [0, 0.004, 0.004], at: [0, 0.001, 0]}
        lights: [{type: directional, direction: [-1, -2, -1], intensity: 3}]
        objects:
          - {type: sphere, center: [0, 0.001, 0], radius: 0.001}
          - %s
        """;
    Picture expected = Scenes.render(scene.formatted("{type: plane, point: [0, 0, 0], normal: [0, 1, 0]}"), 64);
    Scene huge = Scenes.yaml(scene.formatted("{type: sphere, center: [0, -1e6, 0], radius: 1e6}"));
    assertThat(Scenes.agreement(Scenes.render(huge, 64, engine), expected::get)).isGreaterThanOrEqualTo(0.999);
  }

  @Test
  void neitherThreadsNorTheFastEngineChangeABitButTheSeedDoes() throws SceneException {
    Scene scene = Scenes.yaml(placed(EVERY_SHAPE, 1, 0));
    ImageSettings image = scene.image().withSize(101, 67).withSamples(3);
    Picture one = new Renderer(scene, new RenderOptions(image, 7, Engine.SCALAR, 1)).render();
    Picture many = new Renderer(scene, new RenderOptions(image, 7, Engine.VECTOR, 7)).render();
    Picture reseeded = new Renderer(scene, new RenderOptions(image, 8, Engine.SCALAR, 1)).render();
    assertThat(many).usingRecursiveComparison().isEqualTo(one);
    assertThat(Scenes.agreement(reseeded, one::get)).isLessThan(0.99);
  }
}
