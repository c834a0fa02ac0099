package nullcone.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.ImportOptions;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.image.Picture;
import nullcone.image.io.ImageFormat;
import nullcone.job.CameraOverride;
import nullcone.job.RenderRequest;
import nullcone.job.SceneRequest;
import nullcone.render.RenderOptions;
import nullcone.render.Renderer;
import nullcone.scene.Camera;
import nullcone.scene.Scene;
import nullcone.scene.Screen;
import nullcone.scene.Shading;
import nullcone.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CameraControllerTest {
  private static final Vec3 NONE = new Vec3(0, 0, 0);
  private static final String AT_ORIGIN = "camera: {from: [0, 0, 0], at: [0, 0, -0.3], fov: 80}\n";
  private static final String BALL =
      "objects: [{type: sphere, center: [0.1, 0.05, -0.3], radius: 0.08}]\n";

  private static View view(Scene scene) {
    Path file = Path.of("scene.yaml");
    RenderArguments arguments = new RenderArguments(file, Map.of());
    RenderRequest request =
        new RenderRequest(
            new SceneRequest(file, ImportOptions.DEFAULT, 0, false),
            RenderOptions::of,
            List.of(),
            new RenderRequest.Output(file, ImageFormat.PNG, false, 0, null));
    LoadedScene loaded =
        new LoadedScene(
            new SceneFiles.Inspection(scene, 1, true),
            arguments,
            List.of(),
            new Renderer(scene),
            false);
    return new View(
        loaded, arguments, request, CameraOverride.NONE, new Viewport(41, 41, true, false));
  }

  private static View view(String yaml) throws SceneException {
    return view(Scenes.yaml(yaml));
  }

  private static View fly(View view, double right, double down, double ahead) {
    return new CameraController(view)
        .move(new CameraStep(NONE, NONE, 0, NONE, 0, new Vec3(right, down, ahead)));
  }

  private static View turn(View view, double radians) {
    return new CameraController(view)
        .move(new CameraStep(NONE, new Vec3(radians, 0, 0), 0, NONE, 0, NONE));
  }

  private static View orbit(View view, double x, double y) {
    return new CameraController(view)
        .move(new CameraStep(new Vec3(x, y, 0), NONE, 0, NONE, 0, NONE));
  }

  private static Camera camera(View view) {
    return view.scene().camera();
  }

  private static void assertNear(Point actual, Point expected) {
    assertThat(actual.minus(expected).length()).as("%s is %s", actual, expected).isLessThan(5e-4);
  }

  /** The centre of the pixels that show an object, from the middle of the picture. */
  private static Vec3 seenAt(View view) {
    Vec3 sum = NONE;
    int count = 0;
    Picture depths = depths(view);
    for (int y = 0; y < 41; y++) {
      for (int x = 0; x < 41; x++) {
        if (depths.get(x, y).r() > 0) {
          sum = sum.plus(new Vec3(x - 20, y - 20, 0));
          count++;
        }
      }
    }
    return sum.times(1.0 / count);
  }

  private static Picture depths(View view) {
    return new Renderer(
            view.scene(), RenderOptions.of(view.options().image().withShading(Shading.DEPTH)))
        .render();
  }

  @ParameterizedTest
  @ValueSource(strings = {"perspective", "orthographic", "mirrored"})
  void theSceneFollowsThePointer(String kind) throws SceneException {
    boolean mirrored = kind.equals("mirrored");
    Scene scene =
        Scenes.yaml(
            "camera: {from: [0, 0, 10], at: [0, 0, 0], type: "
                + (mirrored ? "perspective" : kind)
                + "}\nobjects: [{type: sphere, center: [0, 0, 2], radius: 0.7}]");
    Camera own = scene.camera();
    Screen screen = new Screen(-0.4, 0.4, -0.4, 0.4, true);
    Camera tachyon =
        new Camera(
            own.from(),
            own.forward(),
            own.up(),
            own.projection(),
            0,
            own.span(),
            0,
            1,
            screen,
            own.at());
    View start = view(mirrored ? scene.with(tachyon) : scene);
    CameraStep pan = new CameraStep(NONE, NONE, 0, new Vec3(0.2, 0.1, 0), 0, NONE);
    for (View moved : List.of(orbit(start, 0.8, 0.4), new CameraController(start).move(pan))) {
      assertThat(seenAt(moved).x()).isBetween(6.0, 12.0);
      assertThat(seenAt(moved).y()).isBetween(2.0, 6.0);
    }
  }

  @Test
  void anUprightCameraStopsShortOfThePole() throws SceneException {
    Camera camera = camera(orbit(view("camera: {from: [0, 0, 2], at: [0, 0, 0]}\n" + BALL), 0, 3));
    double angle = Math.toRadians(89);
    assertNear(camera.from(), new Point(0, 2 * Math.sin(angle), 2 * Math.cos(angle)));
    assertThat(camera.up()).isEqualTo(new Vec3(0, 1, 0));
  }

  @Test
  void zoomingWithoutEndLeavesAUsableCamera() throws SceneException {
    View view = view("camera: {from: [1e6, 0, 2], at: [1e6, 0, 0]}\n" + BALL);
    for (int step = 0; step < 40; step++) {
      view =
          new CameraController(view)
              .move(new CameraStep(NONE, NONE, 0, NONE, step < 20 ? 5 : -5, NONE));
      assertThat(camera(view).forward().z()).isCloseTo(-1, within(1e-6));
    }
    assertThat(camera(view).distance()).isGreaterThan(1e12);
  }

  @ParameterizedTest
  @CsvSource({"hyperbolic, 0.46211716", "spherical, 0.54630249"})
  void aStepOfOneEndsAtTheTangentOfAHalf(String space, double expected) throws SceneException {
    View view = view("space: {type: " + space + "}\n" + AT_ORIGIN + BALL);
    assertNear(camera(fly(fly(view, 0, 0, 0.4), 0, 0, 0.6)).from(), new Point(0, 0, -expected));
  }

  /** The sides are acosh of the golden ratio, and a quarter of a great circle. */
  @ParameterizedTest
  @CsvSource({"hyperbolic, 5, 1.06127506", "spherical, 3, 1.57079633"})
  void rightTurnsCloseAPentagonOrATriangle(String space, int sides, double length)
      throws SceneException {
    View view = view("space: {type: " + space + "}\n" + AT_ORIGIN + BALL);
    for (int side = 0; side < sides; side++) {
      view = turn(fly(view, 0, 0, length), Math.PI / 2);
    }
    assertNear(camera(view).from(), Point.ORIGIN);
    assertThat(camera(view).forward().z()).isCloseTo(-1, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"euclidean", "hyperbolic", "spherical"})
  void aPointThatIsCentredStaysCentredAndAsFarAwayDuringAnOrbit(String space)
      throws SceneException {
    View start =
        view(
            "space: {type: "
                + space
                + "}\ncamera: {from: [0.1, 0.2, 0.3], at: [0, 0, -0.3]}\n"
                + BALL);
    Vec3 ball = seenAt(start);
    int x = 20 + (int) ball.x();
    int y = 20 + (int) ball.y();
    View view = orbit(new CameraController(start).centerOn(x, y), 0.3, 0.2);
    assertNear(view.trace(20, 20).get(0).point(), start.trace(x, y).get(0).point());
    assertThat(depths(view).get(20, 20).r()).isCloseTo(depths(start).get(x, y).r(), within(1e-3));
  }

  @Test
  void aFlightToTheBoundaryStopsInsideTheBall() throws SceneException {
    View view = view("space: {type: hyperbolic}\n" + AT_ORIGIN.replace("-0.3", "-1") + BALL);
    for (int step = 0; step < 30; step++) {
      view = fly(view, 0, 0, 2);
    }
    assertThat(-camera(view).from().z()).isBetween(0.999999, 1 - 1e-10);
  }

  @ParameterizedTest
  @CsvSource({"5, 0.97", "4, 10"})
  void aFlightThroughATilingIsFoldedBackWithoutAChangeInThePicture(int r, double farthest)
      throws SceneException {
    View view =
        view(
            "space: {group: {coxeter: [4, 3, "
                + r
                + "]}, range: 3}\n"
                + "camera: {from: [0, 0, 0], at: [0.13, 0.07, -0.3], fov: 80}\n"
                + "objects: [{type: sphere, center: [0, 0, 0.15], radius: 0.05}]");
    Metric metric = view.scene().space().metric();
    int folds = 0;
    for (int step = 0; step < 100; step++) {
      Camera before = camera(view);
      double length = metric.isFlat() ? before.distance() : 0.5;
      Point from = metric.along(before.from(), before.forward(), length);
      Point at = metric.along(before.from(), before.forward(), length + 0.3);
      View unfolded =
          view.with(
              new CameraOverride(
                  from, at, metric.transport(before.from(), from, before.up()), 0, 0));
      view = fly(view, 0, 0, metric.isFlat() ? 1 : length);
      assertThat(camera(view).from().minus(Point.ORIGIN).length()).isLessThan(farthest);
      if (metric.distance(camera(view).from(), from) > 1) {
        folds++;
        Picture expected = depths(unfolded);
        assertThat(Scenes.share(expected, depth -> depth.r() > 0)).isGreaterThan(0.03);
        assertThat(differing(depths(view), expected)).isLessThan(10);
      }
    }
    assertThat(folds).isGreaterThan(3);
  }

  private static long differing(Picture one, Picture other) {
    return IntStream.range(0, 41 * 41)
        .filter(i -> Math.abs(one.get(i % 41, i / 41).r() - other.get(i % 41, i / 41).r()) > 0.05)
        .count();
  }
}
