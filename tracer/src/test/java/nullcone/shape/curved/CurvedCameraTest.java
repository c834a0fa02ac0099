package nullcone.shape.curved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import nullcone.algebra.Multivector;
import nullcone.conformal.ConformalModel;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.PointPair;
import nullcone.conformal.Sphere;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.conformal.space.Vec4;
import nullcone.format.SceneException;
import nullcone.image.Picture;
import nullcone.render.Engine;
import nullcone.render.RenderOptions;
import nullcone.render.Renderer;
import nullcone.scene.Camera;
import nullcone.scene.Scene;
import nullcone.scene.camera.CameraAnimation;
import nullcone.scene.camera.CurvedCameras;
import nullcone.scene.camera.RayGenerator;
import nullcone.shading.Bounce;
import nullcone.shading.BounceBlades;
import nullcone.shape.Ray;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurvedCameraTest {
  private static final String BALL =
      "objects: [{type: sphere, center: [0.3, 0.2, 0], radius: 0.1}]\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hyperbolic | camera: {from: [0, 0, 1]}                               | 3:16: the camera is outside hyperbolic space
          hyperbolic | camera: {type: orthographic}                            | 3:16: an orthographic camera needs parallel rays
          spherical  | lights: [{type: directional, direction: [0, -1, 0]}]    | 3:10: a directional light comes from infinitely far
          hyperbolic | lights: [{type: point, position: [0, 2, 0]}]            | 3:10: this light is outside hyperbolic space
          spherical  | fog: {distance: 0}                                      | 3:17:
          """)
  void whatMakesNoSenseIsRefusedWhereItStands(String type, String line, String message) {
    assertThatThrownBy(() -> Scenes.yaml(BALL + "space: {type: " + type + "}\n" + line))
        .isInstanceOf(SceneException.class)
        .hasMessageContaining(message);
  }

  @Test
  void shapesOutsideTheBallAreReported() throws Exception {
    List<String> warnings = new ArrayList<>();
    String text = "space: {type: hyperbolic, radius: 0.2}\n" + BALL;
    Scenes.read("scene.yaml", text.getBytes(StandardCharsets.UTF_8), warnings::add);
    assertThat(warnings).singleElement().asString().contains("1 of the 1 shapes cannot be seen");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hyperbolic", "spherical"})
  void anAutomaticCameraShowsTheWholeObjectLit(String type) throws Exception {
    Picture picture =
        Scenes.render(BALL + "image: {shading: depth}\nspace: {range: 3, type: " + type + "}", 50);
    assertThat(Scenes.share(picture, depth -> depth.r() > 0)).isBetween(0.55, Math.PI / 4);
    assertThat(Scenes.center(BALL + "space: {type: " + type + "}", Engine.SCALAR).r())
        .isGreaterThan(0.3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          coxeter: [4, 3, 5]                                              | 0.3  | {}
          coxeter: [5, 3, 3]                                              | 0.15 | {}
          coxeter: [4, 3, 4]                                              | 0.45 | {at: [0, 0, 0]}
          generators: [{translate: [90, 0, 0]}, {translate: [0, 70, 0]}]  | 30   | {at: [1, 2, 3]}
          """)
  void anAutomaticCameraInATilingStandsClearOfABallAtTheOrigin(
      String group, double radius, String camera) throws Exception {
    Scene scene =
        Scenes.yaml(
            "space: {group: {%s}}\ncamera: %s\nobjects: [{type: ball, radius: %s}]"
                .formatted(group, camera, radius));
    Point from = scene.camera().from();
    Metric metric = scene.space().metric();
    Vec4 folded =
        Objects.requireNonNull(scene.space().domain()).foldIn(from).apply(Vec4.of(metric, from));
    assertThat(metric.distance(Point.ORIGIN, folded.toPoint(metric))).isGreaterThan(1.3 * radius);
  }

  @Test
  void anAutomaticCameraInATilingStandsAboveAFloorThroughTheOrigin() throws Exception {
    Scene scene =
        Scenes.yaml(
            """
            space: {group: {generators: [{translate: [2, 0, 0]}, {translate: [0, 0, 2]}]}}
            objects: [{type: plane, point: [0, 0, 0], normal: [0, 1, 0]}]
            """);
    assertThat(scene.camera().from().y()).isGreaterThan(0.5);
  }

  @Test
  void anAutomaticCameraComesAsCloseAsALongObjectAllows() throws Exception {
    Scene scene =
        Scenes.yaml(
            """
            space: {type: hyperbolic}
            objects:
              - {type: ball, radius: 0.2, transform: {move: [1, 0, 0]}}
              - {type: ball, radius: 0.2, transform: {move: [-1, 0, 0]}}
            """);
    Metric metric = scene.space().metric();
    Point from = scene.camera().from();
    double widest = 0;
    for (int side : new int[] {-1, 1}) {
      Point center = new Point(side * Math.tanh(0.5), 0, 0);
      double offAxis = Math.acos(metric.direction(from, center).dot(scene.camera().forward()));
      double size = Math.asin(Math.sinh(0.2) / Math.sinh(metric.distance(from, center)));
      widest = Math.max(widest, Math.toDegrees(offAxis + size));
    }
    assertThat(widest).isBetween(18.0, 20.0);
  }

  @Test
  void anAutomaticCameraStandsOutsideABallAroundInfinity() throws Exception {
    Scene scene =
        Scenes.yaml(
            "space: {type: spherical}\nobjects: [{type: ball, center: [0, 0, 1e9], radius: 0.3}]");
    assertThat(scene.space().metric().distance(scene.camera().from(), new Point(0, 0, 1e9)))
        .isGreaterThan(0.5);
  }

  @Test
  void anAutomaticCameraStaysAtTheCentreOfAnEmptyCell() throws Exception {
    Scene scene = Scenes.yaml("space: {group: {coxeter: [4, 3, 5]}}\nobjects: [{type: honeycomb}]");
    assertThat(scene.camera().from()).isEqualTo(Point.ORIGIN);
  }

  @Test
  void anAutomaticCameraFramesWhatStandsOnAHorosphere() throws Exception {
    Scene scene =
        Scenes.yaml(
            """
            space: {type: hyperbolic}
            objects: [{type: horosphere, center: [0, -1, 0], distance: 0.3}, {type: ball, radius: 0.3}]
            """);
    Camera camera = scene.camera();
    assertThat(camera.from().y()).isPositive();
    assertThat(camera.forward().dot(Point.ORIGIN.minus(camera.from()).unit()))
        .isCloseTo(1, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void everyRayOfALensPassesThroughThePointInFocus(int curvature) {
    Metric metric = new Metric(curvature, 1);
    Point at = new Point(-0.3, 0.5, 0.1);
    Camera camera =
        Camera.looking(new Point(0.4, 0.3, 0.2), at, new Vec3(0, 0, 1), 40).withAperture(0.1);
    RayGenerator view = CurvedCameras.aimed(camera, metric).view(10, 10);
    Ray ray = new Ray();
    view.aim(5, 5, ray);
    view.defocus(0.6, -0.7, metric, ray);
    assertThat(ray.start().minus(camera.from()).length()).isGreaterThan(0.04);
    assertThat(metric.direction(ray.start(), at).minus(ray.direction()).length()).isLessThan(1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void keyframesFlyAlongTheGeodesicAndCommuteWithIsometries(int curvature) {
    Metric metric = new Metric(curvature, 1);
    Versor move = metric.translation(new Point(0.3, -0.4, 0.2));
    List<Camera> middles = new ArrayList<>();
    Point start = new Point(0.4, 0.3, 0.2);
    Point end = new Point(-0.6, 0.2, 0.5);
    for (Versor by : List.of(Versor.IDENTITY, move)) {
      Vec3 up = new Vec3(0, 1, 0);
      Camera one =
          Camera.looking(by.apply(start), by.apply(Point.ORIGIN), by.direction(start, up), 40);
      Camera other =
          Camera.looking(by.apply(end), by.apply(new Point(0, 0, -0.5)), by.direction(end, up), 40);
      middles.add(
          CurvedCameras.between(
              CurvedCameras.aimed(one, metric), CurvedCameras.aimed(other, metric), 0.25, metric));
    }
    Camera middle = middles.get(0);
    double length = metric.distance(start, end);
    assertThat(metric.distance(start, middle.from())).isCloseTo(length / 4, within(1e-12));
    assertThat(metric.distance(end, middle.from())).isCloseTo(3 * length / 4, within(1e-12));
    assertThat(
            move.direction(middle.from(), middle.forward())
                .minus(middles.get(1).forward())
                .length())
        .isLessThan(1e-9);
    assertThat(move.direction(middle.from(), middle.up()).minus(middles.get(1).up()).length())
        .isLessThan(1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "-2, -3, 2, 1", // The camera passes through infinity.
    "1, 0, -1, -2", // It ends opposite its start, and looks at infinity on the way.
    "0.7, -1.4285714285714286, 0.2, -5" // It looks at the point opposite itself.
  })
  void aFlightAlongAGreatCircleLooksAheadAndKeepsItsSpeed(
      double from, double at, double lastFrom, double lastAt) {
    Metric metric = Metric.spherical(1);
    Vec3 up = new Vec3(0, 1, 0);
    Camera one = Camera.looking(new Point(0, 0, from), new Point(0, 0, at), up, 40);
    Camera other = Camera.looking(new Point(0, 0, lastFrom), new Point(0, 0, lastAt), up, 40);
    one = CurvedCameras.aimed(one, metric);
    other = CurvedCameras.aimed(other, metric);
    double length = metric.distance(one.from(), other.from());
    for (int step = 0; step <= 8; step++) {
      Camera now =
          CurvedCameras.aimed(CurvedCameras.between(one, other, step / 8.0, metric), metric);
      assertThat(metric.distance(one.from(), now.from()))
          .isCloseTo(length * step / 8, within(1e-5));
      assertThat(Math.abs(now.forward().z())).isCloseTo(1, within(1e-6));
    }
  }

  @Test
  void outlinesFadeIntoTheFog() throws Exception {
    Picture picture =
        Scenes.render(
            BALL
                + """
                space: {type: hyperbolic}
                image: {shading: ao, ao: {outline: 3}}
                fog: {color: 1, distance: 0.1}
                """,
            24);
    assertThat(Scenes.share(picture, color -> color.r() < 0.9)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hyperbolic", "spherical"})
  void aTurntableKeepsItsTrueDistance(String type) throws Exception {
    Scene scene =
        Scenes.yaml(
            BALL + "camera: {from: [0, 0.3, 0.6], at: [0.3, 0.2, 0]}\nspace: {type: " + type + "}");
    Metric metric = scene.space().metric();
    Point at = new Point(0.3, 0.2, 0);
    Camera turned = CameraAnimation.turntable(scene).apply(0.4).camera();
    assertThat(metric.distance(turned.from(), at))
        .isCloseTo(metric.distance(scene.camera().from(), at), within(1e-12));
    assertThat(metric.direction(turned.from(), at).dot(turned.forward()))
        .isCloseTo(1, within(1e-12));
    assertThat(metric.distance(turned.from(), scene.camera().from())).isGreaterThan(0.5);
  }

  @ParameterizedTest
  @CsvSource({"type: hyperbolic, 4", "type: spherical, 5", "'group: {coxeter: [4, 3, 5]}', 4"})
  void traceGivesTheRealCircles(String space, int absoluteAxis) throws Exception {
    Scene scene =
        Scenes.yaml(
            """
            space: {%s}
            camera: {from: [0.05, 0.1, 0.5], at: [0.02, 0.05, 0]}
            objects:
              - {type: sphere, center: [0, 0, 0], radius: 0.15, material: {type: glass}}
              - {type: sphere, center: [0, 0, 0], radius: 0.24, material: {type: mirror}, trim: {inside: {type: plane, point: [0, 0, -0.22], normal: [0, 0, 1]}}}
            """
                .formatted(space));
    RenderOptions options = new RenderOptions(scene.image().withSize(1, 1), 0, Engine.SCALAR, 1);
    List<Bounce> bounces =
        new Renderer(scene, options)
            .trace(0, 0).stream().filter(bounce -> bounce.depth() <= 3).toList();
    assertThat(bounces).hasSizeGreaterThan(2);
    ConformalModel model = ConformalModel.SPACE;
    double[] axis = new double[5];
    axis[absoluteAxis - 1] = 1;
    Multivector absolute = model.algebra().vector(axis);
    for (Bounce bounce : bounces) {
      BounceBlades blades = BounceBlades.of(bounce);
      Multivector point = bounce.point().toMultivector();
      double size = 1e-8 * blades.line().coefficientNorm();
      assertThat(blades.line().wedge(absolute).coefficientNorm()).isLessThan(size);
      assertThat(blades.line().wedge(model.n()).coefficientNorm()).isGreaterThan(1e-3);
      assertThat(blades.line().wedge(point).coefficientNorm()).isLessThan(size);
      assertThat(blades.meet().wedge(point).coefficientNorm()).isLessThan(size);
      assertThat(
              blades
                  .meet()
                  .wedge(((PointPair) bounce.meet()).exit().toMultivector())
                  .coefficientNorm())
          .isLessThan(size);
      assertThat(
              model
                  .reflect(blades.tangentPlane(), blades.line())
                  .minus(blades.reflected())
                  .coefficientNorm())
          .isLessThan(100 * size);
      double shortWay =
          Math.min(bounce.distance(), absoluteAxis == 5 ? 2 * Math.PI - bounce.distance() : 99);
      assertThat(bounce.metric().distance(bounce.start(), bounce.point()))
          .isCloseTo(shortWay, within(1e-8));
      // Every surface here is a ball of one of two true sizes, in whichever cell it lies.
      Sphere image = (Sphere) bounce.surface();
      double middle = image.center().minus(Point.ORIGIN).length();
      Metric metric = bounce.metric();
      double radius =
          metric.tangent(
              (metric.arcTangent(middle + image.radius())
                      - metric.arcTangent(middle - image.radius()))
                  / 2);
      assertThat(Math.min(Math.abs(radius - 0.15), Math.abs(radius - 0.24))).isLessThan(1e-8);
    }
  }
}
