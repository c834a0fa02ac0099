package nullcone.shading.integrator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import nullcone.scene.EnvironmentMap;
import nullcone.scene.Finish;
import nullcone.scene.Fog;
import nullcone.scene.ImageSettings;
import nullcone.scene.Light;
import nullcone.scene.Scene;
import nullcone.scene.Sky;
import nullcone.scene.Space;
import nullcone.shading.bsdf.Bsdf;
import nullcone.shading.light.CurvedLight;
import nullcone.shading.light.DistantLight;
import nullcone.shading.light.Emitters;
import nullcone.shading.light.EnvironmentLight;
import nullcone.shading.light.LampImages;
import nullcone.shading.light.LightBvh;
import nullcone.shading.light.LightSampler;
import nullcone.shading.light.LocalLight;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Ray;
import org.jspecify.annotations.Nullable;

/** What path tracing needs to know of a scene. It is worked out once, for all threads. */
public final class PathScene {
  public final Geometry geometry;
  final Sky sky;
  final Finish[] finishes;
  final @Nullable Bsdf[] bsdfs;

  /** Each of these is sampled once at every vertex. */
  public final LightSampler[] lightSamplers;

  final DistantLight[] suns;
  final @Nullable EnvironmentLight environment;

  final Space space;
  final @Nullable Fog fog;

  private final LightBvh lamps;

  /** In a tiling, the images of lamps that are sampled. */
  private final @Nullable LampImages images;

  private final Scene source;
  private final List<LocalLight> emitters;

  /** Makes each thread's path tracer. */
  record Integrators(PathScene shared, ImageSettings image)
      implements Function<Integrator.Context, Integrator> {
    @Override
    public Integrator apply(Integrator.Context context) {
      return new PathIntegrator(shared, image, context);
    }
  }

  public PathScene(Scene scene) {
    this(scene, null);
  }

  /** Takes the costly parts from the same scene under another camera, where they still hold. */
  PathScene(Scene scene, @Nullable PathScene previous) {
    source = scene;
    PathScene same = previous != null && previous.hasObjectsOf(scene) ? previous : null;
    geometry = scene.geometry();
    sky = scene.lighting().background();
    fog = scene.fog();
    finishes = scene.materialTable().finishes().toArray(new Finish[0]);
    space = scene.space();
    if (same != null) {
      bsdfs = same.bsdfs;
      images = same.images;
      emitters = same.emitters;
    } else {
      bsdfs = scene.materialTable().materials().stream().map(Bsdf::of).toArray(Bsdf[]::new);
      images = space.domain() == null ? null : new LampImages(scene, space.domain());
      emitters = images == null ? Emitters.of(scene) : images.lights();
    }
    List<LocalLight> local = new ArrayList<>(emitters);
    List<LightSampler> all = new ArrayList<>();
    List<DistantLight> distant = new ArrayList<>();
    for (Light light : scene.lighting().lights()) {
      if (light instanceof Light.Directional directional) {
        distant.add(new DistantLight(directional));
      } else if (light instanceof Light.Positional point && !point.color().isBlack()) {
        addPoint(point, scene, local, all);
      }
    }
    suns = distant.toArray(new DistantLight[0]);
    lamps = same != null && same.hasTreeOf(scene) ? same.lamps : new LightBvh(local);
    environment = environment(sky, previous);
    distant.forEach(sun -> addSky(sun, space, all));
    if (!lamps.isEmpty()) {
      addBothWays(lamps, space, all);
    }
    if (environment != null) {
      addSky(environment, space, all);
    }
    lightSamplers = all.toArray(new LightSampler[0]);
  }

  private boolean hasObjectsOf(Scene other) {
    return geometry.equals(other.geometry())
        && source.materialTable().equals(other.materialTable())
        && space.equals(other.space());
  }

  /** Whether a scene with the same objects also has the same point lights in its tree. */
  private boolean hasTreeOf(Scene other) {
    return space.domain() != null || pointLights(source).equals(pointLights(other));
  }

  private static List<Light> pointLights(Scene scene) {
    return scene.lighting().lights().stream().filter(Light.Positional.class::isInstance).toList();
  }

  private static @Nullable EnvironmentLight environment(Sky sky, @Nullable PathScene previous) {
    if (previous != null && previous.sky.equals(sky)) {
      return previous.environment;
    }
    return sky instanceof EnvironmentMap panorama ? new EnvironmentLight(panorama) : null;
  }

  /** The tree of lights chooses by distance, so it cannot hold those that a tiling moves. */
  private static void addPoint(
      Light.Positional point, Scene scene, List<LocalLight> tree, List<LightSampler> all) {
    Space space = scene.space();
    LocalLight light = new LocalLight.PointLight(point, !space.isOrdinary());
    if (point.fades() && space.domain() == null) {
      tree.add(light);
      return;
    }
    all.add(light);
    if (CurvedLight.shinesBothWays(point, scene)) {
      all.add(new CurvedLight.LongWay(light));
    }
  }

  private static void addBothWays(LightSampler light, Space space, List<LightSampler> all) {
    all.add(light);
    if (space.metric().curvature() > 0) {
      all.add(new CurvedLight.LongWay(light));
    }
  }

  private static void addSky(LightSampler light, Space space, List<LightSampler> all) {
    all.add(space.isOrdinary() ? light : new CurvedLight.Sky(light));
  }

  /** The PDF with which light sampling would have chosen the ray of a hit. */
  public double lightPdf(Ray ray, Hit hit) {
    if (!ray.hasGeodesicState()) {
      return lamps.pdf(ray, hit);
    }
    Ray start = ray.geodesicState().departure();
    return images == null
        ? lamps.pdf(start, hit)
        : lamps.pdf(start, images.key(ray.geodesicState(), hit), hit.distance());
  }

  boolean hasSeveralLocalLights() {
    return lamps.size() > 1;
  }
}
