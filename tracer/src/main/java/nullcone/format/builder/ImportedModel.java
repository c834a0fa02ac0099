package nullcone.format.builder;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import nullcone.conformal.Vec3;
import nullcone.format.Representation;
import nullcone.format.SceneException;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;
import nullcone.image.DisplayTransform;
import nullcone.image.Rgb;
import nullcone.image.legend.Legend;
import nullcone.scene.Camera;
import nullcone.scene.Gradient;
import nullcone.scene.ImageSettings;
import nullcone.scene.Lighting;
import nullcone.scene.Look;
import nullcone.scene.Material;
import nullcone.scene.Model;
import nullcone.scene.Occlusion;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.scene.Texture;
import nullcone.scene.camera.CameraFraming;
import nullcone.shape.Geometry;

/**
 * The objects of a file that is not a whole scene.
 *
 * @param forward a good direction to look in, with {@code up}
 * @param elements the number of atoms of each element, by symbol
 * @param columns for a table, the column that each quantity was read from
 * @param staging the file's own camera and lights
 * @param legends what the colours mean, if that was asked for
 */
public record ImportedModel(
    Model model,
    long triangles,
    long atoms,
    Vec3 forward,
    Vec3 up,
    Map<String, Long> elements,
    Map<String, String> columns,
    Staging staging,
    List<Legend> legends) {
  private static final double FOV = 22;

  /** The side of a square figure, in pixels. A figure of another shape has the same area. */
  private static final int SIDE = 1000;

  private static final double MAX_ASPECT = 16;

  /** The ray depth for a mesh that has see-through faces. */
  private static final int SEE_THROUGH_DEPTH = 48;

  /** Reads a file's objects. */
  public interface Importer {
    ImportedModel read(SourceFile source) throws IOException, SceneException;
  }

  /** Objects from a file that has no camera or lights. */
  public ImportedModel(
      Model model,
      long triangles,
      long atoms,
      Vec3 forward,
      Vec3 up,
      Map<String, Long> elements,
      Map<String, String> columns) {
    this(model, triangles, atoms, forward, up, elements, columns, Staging.NONE, List.of());
  }

  /** Objects without elements or columns. */
  public ImportedModel(Model model, long triangles, long atoms, Vec3 forward, Vec3 up) {
    this(model, triangles, atoms, forward, up, Map.of(), Map.of());
  }

  /** Seen from the front and a little above. */
  public ImportedModel(Model model, long triangles, long atoms, Vec3 up) {
    this(model, triangles, atoms, CameraFraming.forward(up), up);
  }

  /** These objects with their file's camera and lights. */
  public ImportedModel staged(Staging other) {
    return new ImportedModel(
        model, triangles, atoms, forward, up, elements, columns, other, legends);
  }

  public ImportedModel withLegends(List<Legend> others) {
    return new ImportedModel(
        model, triangles, atoms, forward, up, elements, columns, staging, others);
  }

  /** A figure of these alone: framed, on white, with ambient occlusion and denoising. */
  public Scene alone(SourceFile source) throws SceneException {
    SceneBuilder parts = new SceneBuilder(source);
    Location top = new Location.At(1, 1);
    parts.count(this);

    Rgb specular =
        DiagramLook.isCartoon(source.options()) ? DiagramLook.CARTOON_SPECULAR : Rgb.grey(0.03);
    parts.add(
        top,
        model.painted(
            new Material.Phong(new Texture.Plain(Rgb.grey(0.6)), specular, 40, Rgb.BLACK)));
    Geometry geometry = parts.geometry();
    Vec3 view = source.options().view();
    Vec3 ahead = view == null ? forward : view.unit().times(-1);
    Vec3 vertical =
        view == null ? up : Math.abs(ahead.y()) < 0.99 ? new Vec3(0, 1, 0) : new Vec3(0, 0, -1);
    Staging.Viewpoint own = staging.viewpoint();
    Camera camera =
        own != null
            ? own.camera()
            : CameraFraming.fit(geometry, CameraFraming.subject(geometry), ahead, vertical, FOV);
    double widening =
        own == null ? 1 : Math.sqrt(Math.max(1 / MAX_ASPECT, Math.min(MAX_ASPECT, own.aspect())));
    Lighting studio = Lighting.studio(camera);
    Lighting lighting =
        new Lighting(
            Gradient.of(Rgb.WHITE),
            studio.ambient(),
            staging.lights().isEmpty() ? studio.lights() : staging.lights());
    ImageSettings image =
        ImageSettings.DEFAULT
            .withSize((int) Math.round(SIDE * widening), (int) Math.round(SIDE / widening))
            .withShading(Shading.AO)
            .withLook(
                Look.DEFAULT
                    .withDenoise(true)
                    .withTintedShadows(staging.tintedShadows())
                    .with(
                        new Occlusion(
                            Rgb.grey(atoms > 0 ? 0.7 : 0.45),
                            0.65,
                            Occlusion.DEFAULT.distance(),
                            atoms > 0 ? 0 : 1,
                            0)));
    Scene scene =
        new Scene(
            staging.seeThrough()
                ? image.withDepth(SEE_THROUGH_DEPTH)
                : seenThrough(image, source.options().representation()),
            camera,
            lighting,
            geometry,
            parts.materialTable(),
            DisplayTransform.srgb(),
            parts.contents());
    return DiagramLook.of(
        scene, source.options(), staging.illustrated() && staging.lights().isEmpty());
  }

  /**
   * Lets rays and light pass through see-through atoms. A ray may cross many, and goes on until
   * less than one 8-bit level of it is left.
   */
  private static ImageSettings seenThrough(ImageSettings image, Representation asked) {
    Double opacity = asked.opacity();
    if (opacity == null || opacity == 1) {
      return image;
    }
    double layers = Math.log(1 / 255.0) / Math.log1p(-opacity);
    ImageSettings deeper =
        image.withDepth((int) Math.min(ImageSettings.MAX_DEPTH, image.depth() + layers));
    // A see-through surface casts no shadow on what is inside it.
    return asked.styles().contains("surface")
        ? deeper
        : deeper.withLook(image.look().withTintedShadows(true));
  }
}
