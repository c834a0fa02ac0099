package nullcone.shading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import nullcone.image.Rgb;
import nullcone.scene.Finish;
import nullcone.scene.Light;
import nullcone.scene.Panorama;
import nullcone.scene.Scene;
import nullcone.scene.Sky;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Patch;
import nullcone.shape.Ray;
import org.jspecify.annotations.Nullable;

/** What path tracing needs to know of a scene. It is worked out once, for all threads. */
final class PathScene {
  final Geometry geometry;
  final Sky sky;
  final Finish[] finishes;
  final @Nullable Bsdf[] bsdfs;

  /** Each of these is sampled once at every vertex. */
  final Illuminant[] illuminants;

  final Sun[] suns;
  final @Nullable SkyMap skyMap;

  private final LampTree lamps;
  private final int[] lampOfShape;

  PathScene(Scene scene) {
    geometry = scene.geometry();
    sky = scene.lighting().background();
    finishes = scene.palette().finishes().toArray(new Finish[0]);
    bsdfs = scene.palette().materials().stream().map(Bsdf::of).toArray(Bsdf[]::new);
    List<Lamp> local = glowingShapes();
    List<Illuminant> all = new ArrayList<>();
    List<Sun> distant = new ArrayList<>();
    for (Light light : scene.lighting().lights()) {
      if (light instanceof Light.Directional directional) {
        distant.add(new Sun(directional));
      } else if (light instanceof Light.Positional point && !point.color().isBlack()) {
        Consumer<Lamp> list = point.fades() ? local::add : all::add;
        list.accept(new Lamp.Spark(point));
      }
    }
    suns = distant.toArray(new Sun[0]);
    lamps = new LampTree(local);
    lampOfShape = lamps.places(geometry.size());
    skyMap = sky instanceof Panorama panorama ? new SkyMap(panorama) : null;
    all.addAll(distant);
    if (!lamps.isEmpty()) {
      all.add(lamps);
    }
    if (skyMap != null) {
      all.add(skyMap);
    }
    illuminants = all.toArray(new Illuminant[0]);
  }

  /** An endless shape, or one in an instance, is not sampled: scattered rays alone find it. */
  private List<Lamp> glowingShapes() {
    List<Lamp> found = new ArrayList<>();
    for (int shape = 0; shape < geometry.boundedSize(); shape++) {
      Rgb radiance = finishes[geometry.material(shape)].emission();
      if (!radiance.isBlack() && geometry.instance(shape) == null) {
        Patch patch = geometry.patch(shape);
        found.add(
            patch != null
                ? new Lamp.Panel(shape, patch, radiance)
                : new Lamp.Globe(shape, geometry.ball(shape), radiance));
      }
    }
    return found;
  }

  /** The density with which sampling the lights would have drawn the ray of a hit. */
  double lampPdf(Ray ray, Hit hit) {
    int place = lamps.isEmpty() ? -1 : lampOfShape[hit.shape()];
    return place < 0 ? 0 : lamps.pdf(place, ray, hit.distance());
  }

  boolean hasChoiceOfLamps() {
    return lamps.size() > 1;
  }
}
