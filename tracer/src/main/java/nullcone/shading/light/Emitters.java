package nullcone.shading.light;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nullcone.conformal.Metric;
import nullcone.image.Rgb;
import nullcone.scene.Finish;
import nullcone.scene.Scene;
import nullcone.shape.Geometry;
import nullcone.shape.Instance;
import nullcone.shape.PlacedShape;
import nullcone.shape.PlanarPatch;

/** The bounded emissive shapes of a scene, with each copy in an instance as a light of its own. */
public final class Emitters {
  /**
   * If instances hold more emitters than this, they are not sampled, and only scattered rays find
   * them.
   */
  private static final double MAX_INSTANCED_EMITTERS = 5e6;

  private final List<Finish> finishes;
  private final Map<GeometryUse, Double> counts = new HashMap<>();
  private final Map<GeometryUse, List<Emitter>> lists = new HashMap<>();

  /** A geometry, and the material that its shapes inherit if they have none. */
  private record GeometryUse(Geometry geometry, int inherited) {
    int material(int shape) {
      int own = geometry.material(shape);
      return own == Instance.INHERITED ? inherited : own;
    }
  }

  private record Emitter(PlacedShape shape, Rgb radiance) {}

  private Emitters(List<Finish> finishes) {
    this.finishes = finishes;
  }

  /** A light for each emissive shape. */
  public static List<LocalLight> of(Scene scene) {
    Emitters emitters = new Emitters(scene.materialTable().finishes());
    Metric metric = scene.space().metric();
    List<LocalLight> lights = new ArrayList<>();
    if (emitters.finishes.stream().allMatch(finish -> finish.emission().isBlack())) {
      return lights;
    }
    GeometryUse top = new GeometryUse(scene.geometry(), Instance.INHERITED);
    boolean instances = emitters.count(top) <= top.geometry.size() + MAX_INSTANCED_EMITTERS;
    for (Emitter emitter : emitters.list(top, instances)) {
      // A circle may cross a flat lamp twice, so in curved space the lamp's bounding sphere is
      // sampled.
      PlanarPatch patch = metric.isFlat() ? emitter.shape.patch() : null;
      lights.add(
          patch != null
              ? new LocalLight.PlanarLight(emitter.shape, patch, emitter.radiance)
              : new LocalLight.SphereLight(
                  emitter.shape, emitter.shape.ball(), emitter.radiance, metric));
    }
    return lights;
  }

  private double count(GeometryUse use) {
    Double cached = counts.get(use);
    if (cached != null) {
      return cached;
    }
    double count = 0;
    for (int shape = 0; shape < use.geometry.boundedSize(); shape++) {
      Instance instance = use.geometry.instance(shape);
      if (instance != null) {
        count += count(new GeometryUse(instance.geometry(), use.material(shape)));
      } else if (!finishes.get(use.material(shape)).emission().isBlack()) {
        count++;
      }
    }
    counts.put(use, count);
    return count;
  }

  private List<Emitter> list(GeometryUse use, boolean instances) {
    List<Emitter> found = lists.get(use);
    if (found != null) {
      return found;
    }
    found = new ArrayList<>();
    for (int shape = 0; shape < use.geometry.boundedSize(); shape++) {
      Instance instance = use.geometry.instance(shape);
      Rgb radiance = finishes.get(use.material(shape)).emission();
      if (instance == null && !radiance.isBlack()) {
        found.add(new Emitter(new PlacedShape(use.geometry, shape, null), radiance));
      } else if (instance != null && instances) {
        for (Emitter inner :
            list(new GeometryUse(instance.geometry(), use.material(shape)), true)) {
          found.add(new Emitter(new PlacedShape(use.geometry, shape, inner.shape), inner.radiance));
        }
      }
    }
    lists.put(use, found);
    return found;
  }
}
