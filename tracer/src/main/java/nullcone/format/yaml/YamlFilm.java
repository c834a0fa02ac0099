package nullcone.format.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nullcone.conformal.Metric;
import nullcone.conformal.Point;
import nullcone.format.Film;
import nullcone.format.SceneException;
import nullcone.format.builder.SceneBuilder;
import nullcone.format.text.SourceFile;
import nullcone.image.DisplayTransform;
import nullcone.scene.Camera;
import nullcone.scene.Fog;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.scene.Solids;
import nullcone.scene.Space;
import nullcone.shape.Geometry;
import org.jspecify.annotations.Nullable;

/** The objects, camera and lights of a YAML scene, at each of its frames. */
final class YamlFilm implements Film {
  /**
   * Automatic framing looks at the objects in this many frames, spread evenly over the animation.
   */
  private static final int FRAMING_SAMPLES = 33;

  /**
   * A frame with more shapes than this is represented by its bounding box when the camera is
   * framed.
   */
  private static final int MAX_FRAMED_SHAPES = 10_000;

  private final YamlMapping scene;
  private final ImageSettings image;
  private final Timeline timeline = new Timeline();
  private final SceneBuilder builder;
  private final YamlObjects objects;
  private final List<YamlValue> movingDefinitions = new ArrayList<>();
  private final boolean objectsMove;
  private final Geometry first;
  private final Scene.Contents contents;
  private final YamlCamera camera;
  private final YamlSpace yamlSpace;
  private final Space space;
  private final @Nullable Fog fog;

  YamlFilm(SourceFile source, YamlMapping scene, ImageSettings image) throws SceneException {
    this.scene = scene;
    this.image = image;
    builder = new SceneBuilder(source);
    YamlLimits limits = new YamlLimits(scene);
    limits.check();
    yamlSpace = YamlSpace.read(scene.find("space"));
    space = yamlSpace.space();
    fog = scene.has("fog") ? YamlLighting.fog(scene.get("fog")) : null;
    objects =
        new YamlObjects(
            builder, new YamlMaterials(scene.find("materials")), timeline, limits, yamlSpace);
    if (scene.has("definitions")) {
      for (YamlValue definition : scene.get("definitions").fields().all()) {
        if (timeline.survey(definition.node(), definition.name())) {
          movingDefinitions.add(definition);
        }
        objects.define(definition);
      }
    }
    objectsMove = timeline.survey(scene.get("objects").node(), null);
    objects.addAll(scene.get("objects"), builder);
    limits.checkAgainIfCounted();
    first = builder.geometry();
    warnOfShapesOutside();
    contents = builder.contents();
    YamlNode emptyMapping = new YamlNode.Pairs(1, 1, List.of(), List.of());
    YamlValue cameraValue =
        scene.get("camera", value -> value, new YamlValue(source, "camera", emptyMapping));
    camera = new YamlCamera(cameraValue.fields(), this::sweptGeometry, builder, timeline, space);
  }

  /** Objects that were placed for flat space often miss the Poincaré ball altogether. */
  private void warnOfShapesOutside() throws SceneException {
    Metric metric = space.metric();
    if (metric.curvature() >= 0) {
      return;
    }
    long outside =
        IntStream.range(0, first.boundedSize())
            .mapToObj(first::ball)
            .filter(
                ball ->
                    ball.center().minus(Point.ORIGIN).length() - ball.radius() > metric.radius())
            .count();
    if (outside > 0) {
      YamlValue value = scene.get("space");
      value
          .source()
          .warn(
              value.node(),
              outside
                  + " of the "
                  + first.size()
                  + " shapes cannot be seen, because hyperbolic space ends at 'radius' from the origin; scale them down, or make 'radius' larger");
    }
  }

  private SceneBuilder buildFrame(int frame, SceneBuilder into) throws SceneException {
    timeline.moveTo(frame);
    for (YamlValue definition : movingDefinitions) {
      objects.define(definition);
    }
    objects.addAll(scene.get("objects"), into);
    return into;
  }

  /** The moving objects of all the sampled frames together, for framing the camera. */
  private Geometry sweptGeometry() throws SceneException {
    if (!objectsMove) {
      return first;
    }
    Geometry.Builder shapes = new Geometry.Builder();
    for (int frame : Film.spread(timeline.last(), FRAMING_SAMPLES)) {
      Geometry atFrame = buildFrame(frame, builder.forNextFrame()).geometry();
      if (atFrame.boundedSize() > MAX_FRAMED_SHAPES) {
        Solids.faces(atFrame.bounds().grown(1e-6 * atFrame.bounds().diagonal().length()))
            .forEach(face -> shapes.add(face, 0));
      } else {
        IntStream.range(0, atFrame.boundedSize()).forEach(shape -> atFrame.copy(shape, shapes));
      }
    }
    return shapes.build();
  }

  @Override
  public int frames() {
    return timeline.last();
  }

  @Override
  public Scene frame(int number) throws SceneException {
    Geometry geometry =
        objectsMove && number > 1 ? buildFrame(number, builder.forNextFrame()).geometry() : first;
    timeline.moveTo(number);
    Camera currentCamera = camera.now();
    return new Scene(
        image,
        currentCamera,
        YamlLighting.read(scene, currentCamera, space),
        geometry,
        objectsMove ? builder.materialTable().copy() : builder.materialTable(),
        DisplayTransform.srgb(),
        contents,
        null,
        yamlSpace.seenFrom(currentCamera.from()),
        fog);
  }
}
