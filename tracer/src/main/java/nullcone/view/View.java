package nullcone.view;

import java.util.List;
import nullcone.job.BadRequestException;
import nullcone.job.CameraOverride;
import nullcone.job.RenderRequest;
import nullcone.render.RenderOptions;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.shading.Bounce;

/**
 * Everything that decides the picture on the page.
 *
 * @param request what {@code render} makes of the arguments
 * @param camera replaces the camera flags among the arguments
 */
record View(
    LoadedScene loaded,
    RenderArguments arguments,
    RenderRequest request,
    CameraOverride camera,
    Viewport viewport) {
  /** The scene through the current camera. */
  Scene scene() {
    return camera.apply(loaded.scene());
  }

  /** Whether {@code --size} was given, so that the viewport does not decide the size. */
  boolean hasFixedSize() {
    return arguments.value("--size") != null;
  }

  RenderOptions options() {
    RenderOptions asked = request.options().apply(loaded.scene().image());
    return hasFixedSize() ? asked : withImage(asked, viewport.fit(asked.image()));
  }

  /** Some options, for the whole of another picture. */
  static RenderOptions withImage(RenderOptions options, ImageSettings image) {
    return new RenderOptions(image, options.seed(), options.engine(), options.threads());
  }

  /** The arguments with which {@code render} makes exactly this picture. */
  RenderArguments renderArguments() {
    ImageSettings image = options().image();
    return arguments.with("--size", image.width() + "x" + image.height()).with(camera);
  }

  /** The bounces of the ray through a pixel's centre, as {@code trace} finds them. */
  List<Bounce> trace(int x, int y) {
    RenderOptions options = options();
    // Tracing is always classic, and this saves preparing the lights for path tracing.
    RenderOptions classic = withImage(options, options.image().withShading(Shading.CLASSIC));
    return loaded.renderer().next(scene(), classic).trace(x, y);
  }

  View with(CameraOverride other) {
    return new View(loaded, arguments, request, other, viewport);
  }

  View with(Viewport other) {
    return new View(loaded, arguments, request, camera, other);
  }

  View with(RenderArguments other, Frontend frontend) {
    return new View(loaded, other, frontend.parse(other.words()), camera, viewport);
  }

  /** This view of a scene that has been read again, with as much of the camera as still applies. */
  View with(LoadedScene other) {
    // A move around the placeholder means nothing in the real scene.
    CameraOverride wanted = loaded.isPlaceholder() ? request.scene().camera() : camera;
    View kept = new View(other, arguments, request, wanted, viewport);
    if (kept.hasValidCamera()) {
      return kept;
    }
    View posed = kept.with(new CameraOverride(wanted.from(), wanted.at(), wanted.up(), 0, 0));
    return posed.hasValidCamera() ? posed : kept.with(CameraOverride.NONE);
  }

  boolean hasValidCamera() {
    try {
      scene();
      return true;
    } catch (BadRequestException e) {
      return false;
    }
  }
}
