package nullcone.format;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.scene.Model;
import nullcone.scene.Scene;
import nullcone.shape.Region;
import org.jspecify.annotations.Nullable;

/** Reads the scene files of John Stone's Tachyon, as VMD and SageMath write them. */
final class TachyonScene {
  private static final Map<String, String> REFUSED =
      Map.of(
          "scalarvol",
          "volumes (ScalarVol)",
          "imagedef",
          "volume pictures (ImageDef)",
          "scape",
          "landscapes (Scape)",
          "tpolyfile",
          "TPolyFile meshes");

  private final TachyonTextures textures = new TachyonTextures();
  private final TachyonShapes shapes = new TachyonShapes(textures);
  private final TachyonStage stage;
  private final Sink sink;
  private @Nullable Region clip;

  private interface Sink {
    void add(Place place, Model model) throws SceneException;
  }

  private TachyonScene(SceneParts parts, Sink sink) {
    stage = new TachyonStage(parts);
    this.sink = sink;
  }

  static Scene read(Source source) throws IOException, SceneException {
    SceneParts parts = new SceneParts(source);
    TachyonScene scene = new TachyonScene(parts, parts::add);
    scene.file(source, true);
    parts.count(scene.imported(List.of()));
    return scene.stage.scene(source);
  }

  /** The objects alone. Their z is turned round, so that left-handed ones keep their hand. */
  static Imported objects(Source source) throws IOException, SceneException {
    List<Model> models = new ArrayList<>();
    TachyonScene scene =
        new TachyonScene(new SceneParts(source), (place, model) -> models.add(model));
    scene.file(source, true);
    return scene.imported(models);
  }

  private Imported imported(List<Model> models) {
    Model mirrored =
        Model.group(models).transformed(Versor.reflection(Point.ORIGIN, new Vec3(0, 0, 1)));
    return new Imported(mirrored, shapes.triangles(), 0, new Vec3(0, 1, 0));
  }

  /** Tachyon looks in the working folder; a file beside the scene is taken first. */
  static String nearby(Source source, String name) throws IOException {
    return source.has(name) || new File(name).isAbsolute()
        ? name
        : source.workingFolder() + "/" + name;
  }

  private void file(Source source, boolean whole) throws IOException, SceneException {
    try (Reader reader = source.reader(Lines.MAX_MEBIBYTES)) {
      TachyonWords in = new TachyonWords(source, reader);
      if (whole) {
        in.expect("begin_scene");
      }
      while (!in.words.is("end_scene") && (whole || !in.words.ended())) {
        statement(in);
      }
    }
  }

  private void statement(TachyonWords in) throws IOException, SceneException {
    Place place = in.words.place();
    String keyword = in.word("'end_scene'").toLowerCase(Locale.ROOT);
    Model model = shapes.read(keyword, in);
    if (model != null) {
      sink.add(place, clip == null ? model : model.trimmed(clip));
      return;
    }
    switch (keyword) {
      case "texdef" -> textures.define(in);
      case "texalias" -> textures.alias(in);
      case "start_clipgroup" -> clip = clipPlanes(in);
      case "end_clipgroup" -> clip = null;
      case "include" ->
          file(
              in.source.open(
                  place, nearby(in.source, in.word("a file's name")), ImportOptions.DEFAULT),
              false);
      default -> {
        if (REFUSED.containsKey(keyword)) {
          throw in.source.error(place, REFUSED.get(keyword) + " are not supported");
        }
        if (!stage.read(keyword, in)) {
          throw in.source.error(
              place, Messages.quote(keyword) + " does not start anything in a Tachyon scene");
        }
      }
    }
  }

  /** Each plane a, b, c, d keeps the points with ax + by + cz ≤ d. */
  private static Region clipPlanes(TachyonWords in) throws IOException, SceneException {
    List<Region> sides = new ArrayList<>();
    for (int left = in.count("numplanes", 0, Integer.MAX_VALUE); left > 0; left--) {
      Point n = in.words.takePoint("a clipping plane");
      double offset = in.words.take("a clipping plane");
      sides.add((x, y, z) -> n.x() * x + n.y() * y + n.z() * z <= offset);
    }
    return Region.intersection(sides);
  }
}
