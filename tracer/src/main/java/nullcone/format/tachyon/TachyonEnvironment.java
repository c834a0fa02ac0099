package nullcone.format.tachyon;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.format.SceneException;
import nullcone.format.builder.SceneBuilder;
import nullcone.format.text.Location;
import nullcone.format.text.Messages;
import nullcone.format.text.SourceFile;
import nullcone.image.DisplayTransform;
import nullcone.image.Rgb;
import nullcone.scene.Camera;
import nullcone.scene.Gradient;
import nullcone.scene.ImageSettings;
import nullcone.scene.Light;
import nullcone.scene.Lighting;
import nullcone.scene.Projection;
import nullcone.scene.Scene;
import nullcone.scene.Screen;
import nullcone.scene.tachyon.TachyonSettings;
import nullcone.scene.tachyon.TachyonSettings.Setting;
import org.jspecify.annotations.Nullable;

/** Reads all of a Tachyon scene but its objects: the camera, lights, background, fog and modes. */
final class TachyonEnvironment {
  private static final Vec3 NO_ATTENUATION = new Vec3(1, 0, 0);
  private static final int MAX_SKY_SAMPLES = 2048;

  /** The diameter of the disc that blurs as much as a unit square. */
  private static final double SQUARE_AS_DISC = 2 / Math.sqrt(3);

  private final SceneBuilder parts;
  private final Map<Setting, Double> settings = new EnumMap<>(Setting.class);
  private final List<TachyonSettings.Lamp> lamps = new ArrayList<>();
  private ImageSettings image = ImageSettings.DEFAULT.withSize(512, 512);
  private @Nullable Camera camera;
  private Rgb skylight = Rgb.BLACK;
  private TachyonSettings.Background background = TachyonSettings.Background.of(Rgb.BLACK);
  private TachyonSettings.@Nullable Fog fog;
  private boolean hasGradient;

  TachyonEnvironment(SceneBuilder parts) {
    this.parts = parts;
  }

  /** Reads what a keyword starts, or returns false if it is not one of this kind. */
  boolean read(String keyword, TachyonTokenizer in) throws IOException, SceneException {
    switch (keyword) {
      case "resolution" ->
          image =
              image.withSize(
                  in.words.takeCount("the width", 1, ImageSettings.MAX_SIDE),
                  in.words.takeCount("the height", 1, ImageSettings.MAX_SIDE));
      case "camera" -> camera(in);
      case "shader_mode" -> mode(in);
      case "light", "spotlight" -> lamp(in, keyword.equals("spotlight"));
      case "directional_light" -> directionalLight(in);
      case "sky_light" -> {
        settings.put(Setting.SKY_SAMPLES, (double) in.limited("numsamples", MAX_SKY_SAMPLES));
        skylight = in.color("color");
      }
      case "background" -> {
        Rgb color = new Rgb(in.take("red"), in.take("green"), in.take("blue"));
        // A gradient hides the plain background, whichever comes first.
        background = hasGradient ? background : TachyonSettings.Background.of(color);
      }
      case "background_gradient" -> gradient(in);
      case "fog" -> fog(in);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void camera(TachyonTokenizer in) throws IOException, SceneException {
    Location place = in.words.place();
    String kind = projection(in);
    boolean blurred = kind.equals("perspective_dof");
    boolean byDistance = in.words.is("focaldist");
    double focus = blurred ? in.number(byDistance ? "focaldist" : "focallength") : 1;
    double aperture = blurred ? Math.abs(in.number("aperture")) : 0;
    double zoom = in.number("zoom");
    double half = 0.5 / zoom;
    double halfWidth = half / in.number("aspectratio");
    Screen screen = new Screen(-halfWidth, halfWidth, -half, half, true);
    int samples = 1 + in.limited("antialiasing", ImageSettings.MAX_SAMPLES - 1);
    int depth = in.limited("raydepth", ImageSettings.MAX_DEPTH);
    image = image.withSamples(samples).withDepth(Math.max(1, depth));
    Point from = in.point("center");
    Vec3 view = in.vector("viewdir");
    if (view.length() == 0) {
      throw in.source.error(place, "a camera's 'viewdir' must be finite, and not zero");
    }
    Vec3 forward = view.unit();
    Vec3 upward = in.vector("updir");
    Vec3 up = parts.usableUp(place, forward, upward.length() == 0 ? forward : upward.unit());
    if (in.accept("frustum")) {
      screen =
          new Screen(
              in.words.take("left"),
              in.words.take("right"),
              in.words.take("bottom"),
              in.words.take("top"),
              false);
    }
    in.expect("end_camera");
    double area = Math.abs((screen.right() - screen.left()) * (screen.top() - screen.bottom()));
    if (!(area > 1e-60 && area < 1e60 && focus > 0)) {
      throw in.source.error(
          place, "a camera's zoom, aspect ratio, focus and frustum must not be zero");
    }
    Projection projection =
        switch (kind) {
          case "orthographic" -> Projection.ORTHOGRAPHIC;
          case "fisheye" -> Projection.EQUIRECTANGULAR;
          default -> Projection.PERSPECTIVE;
        };
    // VMD gives the focal distance over the diameter of a round lens. Other programs give the side
    // of a square lens, as a fraction of the height of the view at the focal distance.
    double lens =
        byDistance && aperture > 0
            ? focus / aperture
            : focus / Math.abs(zoom) * (SQUARE_AS_DISC * aperture);
    camera =
        new Camera(from, forward, up, projection, 0, Camera.Span.HEIGHT, lens, focus, screen, null);
  }

  private static String projection(TachyonTokenizer in) throws IOException, SceneException {
    if (!in.accept("projection")) {
      return "perspective";
    }
    Location place = in.words.place();
    String kind = in.word("a projection").toLowerCase(Locale.ROOT);
    if (!List.of("perspective", "perspective_dof", "orthographic", "fisheye").contains(kind)) {
      in.source.warn(place, Messages.quote(kind) + " is not a projection, so perspective is used");
    }
    return kind;
  }

  /** As in Tachyon, an unknown mode leaves the mode as it was. */
  private void fog(TachyonTokenizer in) throws IOException, SceneException {
    Location place = in.words.place();
    String mode = in.word("a fog mode").toLowerCase(Locale.ROOT);
    int power = List.of("linear", "exp", "exp2").indexOf(mode);
    if (power < 0 && !mode.equals("off")) {
      in.source.warn(
          place,
          Messages.quote(mode) + " is not a fog mode (linear, exp, exp2 or off), so it is ignored");
      power = fog == null ? -1 : fog.power();
    }
    TachyonSettings.Fog read =
        new TachyonSettings.Fog(
            power, in.number("start"), in.number("end"), in.number("density"), in.color("color"));
    fog = power < 0 ? null : read;
  }

  private void mode(TachyonTokenizer in) throws IOException, SceneException {
    settings.put(Setting.QUALITY, (double) in.choose("lowest", "low", "medium", "full"));
    while (!in.accept("end_shader_mode")) {
      switch (in.choose(
          "trans_orig",
          "trans_vmd",
          "trans_raster3d",
          "trans_max_surfaces",
          "fog_vmd",
          "shadow_filter_on",
          "shadow_filter_off",
          "ambient_occlusion")) {
        case 0 -> settings.putAll(Map.of(Setting.VMD_OPACITY, 0.0, Setting.RASTER3D_OPACITY, 0.0));
        case 1 -> settings.put(Setting.VMD_OPACITY, 1.0);
        case 2 -> settings.put(Setting.RASTER3D_OPACITY, 1.0);
        case 3 ->
            settings.put(
                Setting.MAX_TRANSPARENT_SURFACES, Math.max(0, in.take("the number of surfaces")));
        case 4 -> settings.put(Setting.PLANAR_FOG, 1.0);
        case 5 -> settings.put(Setting.SHADOW_FILTERING, 1.0);
        case 6 -> settings.put(Setting.SHADOW_FILTERING, 0.0);
        default -> occlusion(in);
      }
    }
  }

  private void occlusion(TachyonTokenizer in) throws IOException, SceneException {
    skylight = in.color("ambient_color");
    if (in.words.is("max_distance")) {
      settings.put(Setting.SKY_DISTANCE, in.number("max_distance"));
    }
    settings.put(Setting.LIGHT_SCALE, in.number("rescale_direct"));
    settings.put(Setting.SKY_SAMPLES, (double) in.limited("samples", MAX_SKY_SAMPLES));
  }

  private void directionalLight(TachyonTokenizer in) throws IOException, SceneException {
    Location place = in.words.place();
    Vec3 direction = in.vector("direction");
    boolean lost = in.takeNonFinite() || direction.length() == 0;
    Rgb color = in.color("color");
    if (lost) {
      in.source.warn(place, "a light's direction is zero or not finite, so it is left out");
    } else {
      Light light = new Light.Directional(direction.unit(), color, 0);
      lamps.add(new TachyonSettings.Lamp(light, 0, NO_ATTENUATION, null, 0, 0));
    }
  }

  private void lamp(TachyonTokenizer in, boolean spot) throws IOException, SceneException {
    Location place = in.words.place();
    Point center = in.point("center");
    boolean lost = in.takeNonFinite();
    double radius = Math.abs(in.number("rad"));
    Vec3 direction = spot ? in.vector("direction") : null;
    Vec3 axis = direction == null || direction.length() == 0 ? direction : direction.unit();
    double inner = spot ? Math.toRadians(in.number("falloff_start")) : 0;
    double outer = spot ? Math.toRadians(in.number("falloff_end")) : 0;
    Vec3 attenuation =
        in.accept("attenuation")
            ? new Vec3(in.number("constant"), in.number("linear"), in.number("quadratic"))
            : NO_ATTENUATION;
    Light light = new Light.Positional(center, in.color("color"), false);
    if (lost) {
      in.source.warn(place, "a light's position is not finite, so it is left out");
    } else {
      lamps.add(new TachyonSettings.Lamp(light, radius, attenuation, axis, inner, outer));
    }
  }

  private void gradient(TachyonTokenizer in) throws IOException, SceneException {
    boolean byOrigin = in.choose("sky_sphere", "sky_ortho_plane") == 1;
    Vec3 up = in.vector("updir");
    double high = in.number("topval");
    double low = in.number("bottomval");
    Rgb top = in.color("topcolor");
    background =
        new TachyonSettings.Background(in.color("bottomcolor"), top, up, low, high, byOrigin);
    hasGradient = true;
  }

  /** The scene. Its {@link Lighting} approximates Tachyon's lights for the other integrators. */
  Scene scene(SourceFile source) {
    if (camera == null) {
      source.warn(
          new Location.At(1, 1), "there is no 'camera', so the view is from the origin along z");
      camera =
          new Camera(
              Point.ORIGIN,
              new Vec3(0, 0, 1),
              new Vec3(0, 1, 0),
              Projection.PERSPECTIVE,
              0,
              Camera.Span.HEIGHT,
              0,
              1,
              new Screen(-0.5, 0.5, -0.5, 0.5, true),
              null);
    }
    List<Light> lights = new ArrayList<>();
    for (TachyonSettings.Lamp lamp : lamps) {
      Rgb color = lamp.light().color().times(Math.PI);
      if (lamp.light() instanceof Light.Positional point) {
        lights.add(new Light.Positional(point.position(), color, false));
      } else if (lamp.light() instanceof Light.Directional sun) {
        lights.add(new Light.Directional(sun.direction(), color, 0));
      }
    }
    Gradient sky =
        new Gradient(
            background.bottom(),
            background.bottom().plus(background.top()).times(0.5),
            background.top(),
            camera.up());
    return new Scene(
        image,
        camera,
        new Lighting(sky, Gradient.of(Rgb.BLACK), lights),
        parts.geometry(),
        parts.materialTable(),
        DisplayTransform.direct(),
        parts.contents(),
        new TachyonSettings(settings, lamps, skylight, background, fog));
  }
}
