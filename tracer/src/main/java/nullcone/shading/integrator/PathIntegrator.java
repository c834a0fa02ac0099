package nullcone.shading.integrator;

import nullcone.accel.RayPacket;
import nullcone.accel.Traversal;
import nullcone.image.Rgb;
import nullcone.scene.Finish;
import nullcone.scene.Fog;
import nullcone.scene.ImageSettings;
import nullcone.shading.Sampler;
import nullcone.shading.bsdf.Bsdf;
import nullcone.shading.bsdf.PathVertex;
import nullcone.shading.light.DistantLight;
import nullcone.shading.light.EnvironmentLight;
import nullcone.shading.light.LightSample;
import nullcone.shading.medium.MediumInterface;
import nullcone.shading.medium.MediumStack;
import nullcone.shading.medium.MediumTracker;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import nullcone.shape.RayCones;
import nullcone.shape.ShadingNormals;
import org.jspecify.annotations.Nullable;

/**
 * Unbiased path tracing. At each vertex the lights and the material are both sampled, and weighed
 * against each other; Russian roulette ends paths. A packet's paths advance together.
 */
final class PathIntegrator implements Integrator {
  private static final int SIZE = RayPacket.CAPACITY;

  /** Russian roulette starts at this depth. */
  private static final int ROULETTE_DEPTH = 3;

  /** A path always survives while its throughput is at least this. */
  private static final double ROULETTE_THROUGHPUT = 0.5;

  /** Paths that lose nothing, as between perfect mirrors, face the roulette from this depth on. */
  private static final int LONG_DEPTH = 64;

  private final PathScene scene;
  private final Traversal traversal;
  private final RayCounter counter;
  private final Sampler sampler;
  private final int maxDepth;
  private final double clamp;
  private final boolean bent;
  private final Hit[] hits = Hit.array(SIZE);
  private final PathVertex vertex;
  private final LightSample lightSample = new LightSample();
  private final double[] rgb = new double[3];
  private final RayPacket[] packets = {new RayPacket(), new RayPacket()};

  /** The path of each ray of the current packet. */
  private final PathState[] paths = new PathState[SIZE];

  /** Each is owned by its camera ray, and weighted by the radiance that it would add. */
  private final ShadowQueue shadows;

  private final @Nullable MediumTracker media;

  /** The solids that each ray of the current packet is inside. */
  private final MediumStack[] stacks = MediumTracker.stacks();

  /**
   * The stack of the path that is being shaded, and its interface if its surface is transparent.
   */
  private MediumStack stack = stacks[0];

  private @Nullable MediumInterface boundary;
  private int depth;

  PathIntegrator(PathScene scene, ImageSettings image, Context context) {
    this.scene = scene;
    traversal = context.traversal();
    counter = context.counter();
    shadows = new ShadowQueue(context);
    sampler = context.sampler();
    media = context.media();
    maxDepth = image.depth();
    clamp = image.look().clamp();
    bent = !scene.space.isOrdinary();
    if (scene.suns.length == 0 && Backgrounds.uniform(scene.sky) != null) {
      traversal.ignoreMissDirections();
    }
    vertex = new PathVertex(traversal.kernels());
    for (int i = 0; i < SIZE; i++) {
      paths[i] = new PathState();
    }
    packets[0].markIncoherent();
    packets[1].markIncoherent();
  }

  @Override
  public void trace(RayPacket cameraRays, RadianceBuffer radiance) {
    for (int i = 0; i < cameraRays.size(); i++) {
      paths[i].start(i);
    }
    RayPacket rays = cameraRays;
    for (depth = 1; rays.size() > 0; depth++) {
      long found =
          media == null
              ? traversal.nearest(rays, hits)
              : media.trace(rays, depth == 1, hits, stacks);
      if (scene.fog != null) {
        addFog(scene.fog, rays.size(), found, radiance);
      }
      if (media != null) {
        absorb(rays.size(), found);
      }
      if (depth == 1) {
        counter.addPrimary(cameraRays, found);
        radiance.recordFirstHits(cameraRays, hits, found);
      }
      RayPacket next = packets[depth & 1];
      next.clear();
      for (int i = 0; i < rays.size(); i++) {
        if ((found >>> i & 1) == 0) {
          escape(paths[i], rays.ray(i), radiance);
        } else if (shadeHit(i, rays.ray(i), next.next(), radiance)) {
          movePath(i, next.add(Kernels.MISS));
        }
      }
      traceShadows(radiance);
      rays = next;
    }
  }

  @Override
  public @Nullable Rgb uniformBackground() {
    return media == null && scene.fog == null && scene.suns.length == 0
        ? Backgrounds.uniform(scene.sky)
        : null;
  }

  /** Attenuates each path by its medium, over the way to its hit. */
  private void absorb(int count, long found) {
    for (int i = 0; i < count; i++) {
      if (!stacks[i].isEmpty()) {
        paths[i].travel(stacks[i], length(i, found));
      }
    }
  }

  /** Fog hides what the camera sees, directly or through smooth mirrors and glass. */
  private void addFog(Fog fog, int count, long found, RadianceBuffer radiance) {
    for (int i = 0; i < count; i++) {
      if (paths[i].rough == 0) {
        double kept = fog.inScatter(length(i, found), rgb);
        addRadiance(paths[i], 1, radiance);
        paths[i].scale(kept, kept, kept);
      }
    }
  }

  private double length(int ray, long found) {
    return (found >>> ray & 1) == 0 ? traversal.range() : hits[ray].distance();
  }

  /** Moves a path that goes on to the index of its ray in the next packet. */
  private void movePath(int from, int to) {
    PathState path = paths[from];
    paths[from] = paths[to];
    paths[to] = path;
    if (media != null) {
      stacks[from] = stacks[to];
      stacks[to] = stack;
    }
  }

  private void escape(PathState path, Ray ray, RadianceBuffer radiance) {
    if (bent) {
      // The lights of the background give their densities by its own solid angle.
      path.pdf *= ray.geodesicState().skyMagnification();
    }
    scene.sky.toward(ray.dx(), ray.dy(), ray.dz(), rgb);
    EnvironmentLight map = scene.environment;
    double weight = map == null || path.pdf == 0 ? 1 : path.misWeight(map.pdf(ray));
    addRadiance(path, weight, radiance);
    for (DistantLight sun : scene.suns) {
      if (sun.isSeenBy(ray)) {
        sun.radiance().into(rgb);
        addRadiance(path, path.misWeight(sun.pdf()), radiance);
      }
    }
  }

  /** Adds {@link #rgb}. Only indirect light is clamped. */
  private void addRadiance(PathState path, double weight, RadianceBuffer radiance) {
    double r = weight * path.r * rgb[0];
    double g = weight * path.g * rgb[1];
    double b = weight * path.b * rgb[2];
    double share = depth > 2 && path.rough > 0 ? clamped(r, g, b) : 1;
    radiance.add(path.cameraRay, share * r, share * g, share * b);
  }

  private double clamped(double r, double g, double b) {
    return r > clamp || g > clamp || b > clamp ? clamp / Math.max(r, Math.max(g, b)) : 1;
  }

  /** Adds the light at a hit, and returns whether the path goes on along {@code out}. */
  private boolean shadeHit(int index, Ray ray, Ray out, RadianceBuffer radiance) {
    PathState path = paths[index];
    Hit hit = hits[index];
    Finish finish = scene.finishes[hit.material()];
    if (!finish.emission().isBlack()) {
      finish.emission().into(rgb);
      addRadiance(path, path.pdf == 0 ? 1 : path.misWeight(scene.lightPdf(ray, hit)), radiance);
    }
    Bsdf bsdf = scene.bsdfs[hit.material()];
    if (bsdf == null) {
      return false;
    }
    bsdf.texture().at(scene.geometry, hit, vertex.color);
    if (media != null) {
      enterMedia(media, index, finish);
    }
    if (hit.isSmooth()) {
      ShadingNormals.prepare(ray, hit, bsdf.isSpecular(), finish.isTransparent());
    }
    vertex.set(ray, hit);
    int pair = Sampler.FIRST_FREE_PAIR + (depth - 1) * (3 + scene.lightSamplers.length);
    if (!bsdf.isDelta(vertex) && scene.lightSamplers.length > 0) {
      sampleLights(path, bsdf, pair + 2, radiance);
    }
    return depth < maxDepth && scatter(path, bsdf, pair, out);
  }

  private void enterMedia(MediumTracker tracker, int index, Finish finish) {
    stack = stacks[index];
    boundary = finish.isTransparent() ? tracker.interfaceAt(index) : null;
    vertex.eta = boundary == null ? 1 : boundary.eta();
    if (boundary != null && finish.fresnel()) {
      System.arraycopy(boundary.tint(), 0, vertex.color, 0, 3);
    }
  }

  private void sampleLights(PathState path, Bsdf bsdf, int pair, RadianceBuffer radiance) {
    if (bent) {
      lightSample.setArrival(vertex.in);
    }
    double choice = 0;
    if (scene.hasSeveralLocalLights()) {
      sampler.draw(path.cameraRay, pair);
      choice = sampler.u();
    }
    for (int i = 0; i < scene.lightSamplers.length; i++) {
      sampler.draw(path.cameraRay, pair + 1 + i);
      if (scene.lightSamplers[i].sample(
          vertex.hit, choice, sampler.u(), sampler.v(), lightSample)) {
        queueShadow(path, bsdf);
        if (shadows.isFull()) {
          traceShadows(radiance);
        }
      }
    }
  }

  private void queueShadow(PathState path, Bsdf bsdf) {
    Ray shadow = shadows.next();
    Hit hit = vertex.hit;
    hit.leave(vertex.in, lightSample.frame.x, lightSample.frame.y, lightSample.frame.z, shadow);
    bsdf.evaluate(vertex, shadow);
    if (vertex.r + vertex.g + vertex.b == 0 || !vertex.isConsistent(shadow)) {
      return;
    }
    double distance = lightSample.distance;
    if (lightSample.shape != null) {
      distance = traversal.distance(lightSample.shape, shadow);
      if (distance == Kernels.MISS) {
        return;
      }
    }
    // At the last vertex no ray is scattered, so the light's own sample counts in full.
    boolean shared = lightSample.hasArea && depth < maxDepth;
    double weight = (shared ? PathState.weight(lightSample.pdf, vertex.pdf) : 1) / lightSample.pdf;

    double r = weight * path.r * vertex.r * lightSample.light[0];
    double g = weight * path.g * vertex.g * lightSample.light[1];
    double b = weight * path.b * vertex.b * lightSample.light[2];
    double share = depth > 1 ? clamped(r, g, b) : 1;
    int at = shadows.add(path.cameraRay, hit.shortOf(distance), share * r, share * g, share * b);
    shadows.immerse(
        at, boundary != null && hit.crosses(vertex.in, shadow) ? boundary.beyond() : stack);
  }

  private void traceShadows(RadianceBuffer radiance) {
    for (long rest = shadows.trace(); rest != 0; rest &= rest - 1) {
      int at = Long.numberOfTrailingZeros(rest);
      radiance.add(shadows.owner(at), shadows.r(at), shadows.g(at), shadows.b(at));
    }
    shadows.clear();
  }

  private boolean scatter(PathState path, Bsdf bsdf, int pair, Ray out) {
    sampler.draw(path.cameraRay, pair);
    double choice = sampler.u();
    double roulette = sampler.v();
    sampler.draw(path.cameraRay, pair + 1);
    if (!bsdf.sample(vertex, choice, sampler.u(), sampler.v(), out) || !vertex.keepOnSide(out)) {
      return false;
    }
    path.scale(vertex.r, vertex.g, vertex.b);
    double strength = Math.max(path.r, Math.max(path.g, path.b));
    double probability =
        depth < ROULETTE_DEPTH && strength > 0
            ? 1
            : Math.min(depth < LONG_DEPTH ? 1 : 0.98, strength / ROULETTE_THROUGHPUT);
    if (!(roulette < probability)) {
      return false;
    }
    path.scale(1 / probability, 1 / probability, 1 / probability);
    path.pdf = vertex.pdf;
    path.rough += vertex.pdf > 0 ? 1 : 0;
    if (vertex.pdf == 0) {
      RayCones.bounce(vertex.in, vertex.hit, vertex.eta, out);
    }
    if (boundary != null && vertex.hit.crosses(vertex.in, out)) {
      stack.copy(boundary.beyond());
      counter.refraction++;
    } else {
      counter.reflection++;
    }
    return true;
  }
}
