package nullcone.view;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import nullcone.conformal.Vec3;
import nullcone.job.BounceText;
import nullcone.job.Json;
import nullcone.job.NumberFormats;
import nullcone.scene.ImageSettings;
import nullcone.scene.Look;
import nullcone.shading.Bounce;
import org.jspecify.annotations.Nullable;

/** Carries out what a page posts, and returns the answer as a JSON object. */
final class PageActions {
  /** The most samples for each pixel that a page can ask for. */
  static final int MAX_SAMPLES = 4096;

  private static final int LARGEST_VIEWPORT = 32_768;
  private static final double LARGEST_STEP = 5;

  /** In glass a ray may split into thousands, and the page lists only the first. */
  private static final int MOST_BOUNCES = 64;

  private final ViewState state;
  private final Frontend frontend;

  PageActions(ViewState state, Frontend frontend) {
    this.state = state;
    this.frontend = frontend;
  }

  Map<String, @Nullable Object> moveCamera(Message message) {
    message.allowOnly("orbit", "turn", "roll", "pan", "zoom", "fly");
    CameraStep motion =
        new CameraStep(
            message.vector("orbit", 2, LARGEST_STEP),
            message.vector("turn", 2, LARGEST_STEP),
            message.number("roll", LARGEST_STEP),
            message.vector("pan", 2, LARGEST_STEP),
            message.number("zoom", LARGEST_STEP),
            message.vector("fly", 3, LARGEST_STEP));
    return change(view -> new CameraController(view).move(motion));
  }

  Map<String, @Nullable Object> centerCamera(Message message) {
    // Finding the point takes a ray, which is traced outside the state's lock.
    View seen = state.status().view();
    int[] pixel = pixel(message, seen);
    View centered = new CameraController(seen).centerOn(pixel[0], pixel[1]);
    return change(
        view -> view.loaded().equals(seen.loaded()) ? view.with(centered.camera()) : view);
  }

  /** Returns to the scene's camera, with any camera flags that the viewer was started with. */
  Map<String, @Nullable Object> resetCamera(Message message) {
    message.allowOnly();
    return change(view -> view.with(view.request().scene().camera()).with(view.loaded()));
  }

  Map<String, @Nullable Object> changeViewport(Message message) {
    message.allowOnly("width", "height", "fill", "heatMap");
    return change(
        view -> {
          Viewport old = view.viewport();
          return view.with(
              new Viewport(
                  message.count("width", LARGEST_VIEWPORT, old.width()),
                  message.count("height", LARGEST_VIEWPORT, old.height()),
                  message.flag("fill", old.fills()),
                  message.flag("heatMap", old.heatMap())));
        });
  }

  Map<String, @Nullable Object> changeSettings(Message message) {
    message.allowOnly("shading", "exposure", "samples", "denoise", "frame", "style", "color-by");
    return change(
        view -> {
          RenderArguments arguments = edited(view.arguments(), message);
          if (arguments.equals(view.arguments())) {
            return view;
          }
          View changed = view.with(arguments, frontend);
          // Each frame and style of a file of atoms is framed anew, which would make it jump.
          boolean reframes = view.loaded().isAtoms() && !arguments.hasImportsOf(view.arguments());
          return reframes ? new CameraController(changed).pin() : changed;
        });
  }

  private static RenderArguments edited(RenderArguments old, Message message) {
    RenderArguments arguments = old;
    for (String key : List.of("shading", "exposure", "samples", "frame", "style", "color-by")) {
      if (message.has(key)) {
        arguments = arguments.with("--" + key, message.isNull(key) ? null : value(message, key));
      }
    }
    return message.has("denoise")
        ? arguments.withSwitch("--denoise", message.flag("denoise", true))
        : arguments;
  }

  private static String value(Message message, String key) {
    return switch (key) {
      case "exposure" -> NumberFormats.exact(message.number(key, Look.MAX_EXPOSURE));
      case "samples" -> String.valueOf(message.count(key, MAX_SAMPLES, 1));
      case "frame" -> String.valueOf(message.count(key, Integer.MAX_VALUE, 1));
      default -> message.text(key);
    };
  }

  Map<String, @Nullable Object> trace(Message message) {
    View view = state.status().view();
    int[] pixel = pixel(message, view);
    List<Bounce> bounces = view.trace(pixel[0], pixel[1]);
    return Json.object(
        "pixel",
        pixel,
        "total",
        bounces.size(),
        "bounces",
        bounces.stream()
            .limit(MOST_BOUNCES)
            .map(bounce -> Json.object("depth", bounce.depth(), "rows", BounceText.rows(bounce)))
            .toList());
  }

  /** The pixel at a place that is given in fractions of the picture's width and height. */
  private static int[] pixel(Message message, View view) {
    message.allowOnly("place");
    Vec3 place = message.vector("place", 2, 1);
    ImageSettings image = view.options().image();
    return new int[] {index(place.x(), image.width()), index(place.y(), image.height())};
  }

  private static int index(double fraction, int pixels) {
    return Math.max(0, Math.min(pixels - 1, (int) (fraction * pixels)));
  }

  private Map<String, @Nullable Object> change(UnaryOperator<View> change) {
    return Json.object("version", state.change(change));
  }
}
