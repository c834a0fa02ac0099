package nullcone.shading;

import nullcone.accel.Bundle;
import nullcone.accel.Traversal;
import nullcone.image.Rgb;
import nullcone.scene.Finish;
import nullcone.scene.ImageSettings;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;

/**
 * Unbiased path tracing. At each vertex the lights and the material are both sampled, and weighed
 * against each other; Russian roulette ends paths. A bundle's paths advance together.
 */
final class PathIntegrator implements Integrator {
  private static final int SIZE = Bundle.CAPACITY;

  /** Paths are safe from the roulette for so many hits. */
  private static final int SAFE_DEPTH = 3;

  /** After that, they are safe for as long as they carry this share of their light. */
  private static final double SAFE_STRENGTH = 0.5;

  /** Paths that lose nothing, as between perfect mirrors, start to be ended after so many. */
  private static final int LONG_DEPTH = 64;

  private final PathScene scene;
  private final Traversal traversal;
  private final Tally tally;
  private final Sampler sampler;
  private final int maxDepth;
  private final double clamp;
  private final Hit[] hits = Hit.array(SIZE);
  private final Vertex vertex;
  private final Glimpse glimpse = new Glimpse();
  private final double[] rgb = new double[3];
  private final Bundle[] bundles = {new Bundle(), new Bundle()};

  /** The path of each ray of the current bundle. */
  private final PathState[] paths = new PathState[SIZE];

  /** Shadow rays that wait to be traced, and for each the eye's index and the light at stake. */
  private final Bundle shadows = new Bundle();

  private final int[] shadowEyes = new int[SIZE];
  private final double[] shadowLight = new double[3 * SIZE];
  private int depth;

  PathIntegrator(PathScene scene, ImageSettings image, Tools tools) {
    this.scene = scene;
    traversal = tools.traversal();
    tally = tools.tally();
    sampler = tools.sampler();
    maxDepth = image.depth();
    clamp = image.look().clamp();
    vertex = new Vertex(traversal.kernels());
    for (int i = 0; i < SIZE; i++) {
      paths[i] = new PathState();
    }
    bundles[0].scatter();
    bundles[1].scatter();
  }

  @Override
  public void trace(Bundle eye, Radiance sums) {
    for (int i = 0; i < eye.size(); i++) {
      paths[i].start(i);
    }
    Bundle rays = eye;
    for (depth = 1; rays.size() > 0; depth++) {
      long found = traversal.nearest(rays, hits);
      if (depth == 1) {
        tally.addPrimary(eye, found);
        sums.sight(eye, hits, found);
      }
      Bundle next = bundles[depth & 1];
      next.clear();
      for (int i = 0; i < rays.size(); i++) {
        if ((found >>> i & 1) == 0) {
          escape(paths[i], rays.ray(i), sums);
        } else if (arrive(paths[i], rays.ray(i), hits[i], next.next(), sums)) {
          PathState path = paths[i];
          paths[i] = paths[next.size()];
          paths[next.add(Kernels.MISS)] = path;
        }
      }
      traceShadows(sums);
      rays = next;
    }
  }

  private void escape(PathState path, Ray ray, Radiance sums) {
    path.travel(Kernels.MISS);
    scene.sky.toward(ray.dx(), ray.dy(), ray.dz(), rgb);
    SkyMap map = scene.skyMap;
    double weight = map == null || path.pdf == 0 ? 1 : path.weightBeside(map.pdf(ray));
    show(path, weight, sums);
    for (Sun sun : scene.suns) {
      if (sun.isSeenBy(ray)) {
        sun.radiance().into(rgb);
        show(path, path.weightBeside(sun.pdf()), sums);
      }
    }
  }

  /** Adds {@link #rgb}. The clamp spares what the eye sees at once or after one bounce. */
  private void show(PathState path, double weight, Radiance sums) {
    double r = weight * path.r * rgb[0];
    double g = weight * path.g * rgb[1];
    double b = weight * path.b * rgb[2];
    double share = depth > 2 && path.rough > 0 ? clamped(r, g, b) : 1;
    sums.add(path.eye, share * r, share * g, share * b);
  }

  private double clamped(double r, double g, double b) {
    return r > clamp || g > clamp || b > clamp ? clamp / Math.max(r, Math.max(g, b)) : 1;
  }

  /** Takes the light at a hit, and returns whether the path goes on along {@code out}. */
  private boolean arrive(PathState path, Ray ray, Hit hit, Ray out, Radiance sums) {
    path.travel(hit.distance());
    Finish finish = scene.finishes[hit.material()];
    if (!finish.emission().isBlack()) {
      finish.emission().into(rgb);
      show(path, path.pdf == 0 ? 1 : path.weightBeside(scene.lampPdf(ray, hit)), sums);
    }
    Bsdf bsdf = scene.bsdfs[hit.material()];
    if (bsdf == null) {
      return false;
    }
    vertex.set(ray, hit);
    bsdf.texture().at(scene.geometry, hit, vertex.color);
    int pair = Sampler.FREE + (depth - 1) * (3 + scene.illuminants.length);
    if (!bsdf.isSmooth() && scene.illuminants.length > 0) {
      sampleLights(path, bsdf, finish, pair + 2, sums);
    }
    return depth < maxDepth && scatter(path, bsdf, finish, pair, out);
  }

  private void sampleLights(PathState path, Bsdf bsdf, Finish finish, int pair, Radiance sums) {
    double choice = 0;
    if (scene.hasChoiceOfLamps()) {
      sampler.draw(path.eye, pair);
      choice = sampler.u();
    }
    for (int i = 0; i < scene.illuminants.length; i++) {
      sampler.draw(path.eye, pair + 1 + i);
      if (scene.illuminants[i].sample(vertex.hit, choice, sampler.u(), sampler.v(), glimpse)) {
        queueShadow(path, bsdf, finish);
        if (shadows.size() == SIZE) {
          traceShadows(sums);
        }
      }
    }
  }

  private void queueShadow(PathState path, Bsdf bsdf, Finish finish) {
    Ray shadow = shadows.next();
    Hit hit = vertex.hit;
    hit.leave(vertex.in, glimpse.frame.x, glimpse.frame.y, glimpse.frame.z, shadow);
    bsdf.evaluate(vertex, shadow);
    if (vertex.r + vertex.g + vertex.b == 0) {
      return;
    }
    double distance = glimpse.distance;
    if (glimpse.shape >= 0) {
      distance = scene.geometry.distance(glimpse.shape, shadow, vertex.kernels);
      if (distance == Kernels.MISS) {
        return;
      }
    }
    // At the last vertex no ray is scattered, so the light's own sample counts in full.
    boolean shared = glimpse.hasSize && depth < maxDepth;
    double weight = (shared ? PathState.weight(glimpse.pdf, vertex.pdf) : 1) / glimpse.pdf;
    Rgb absorption = absorption(path, finish, shadow);
    double r = weight * path.r * vertex.r * glimpse.light[0] * passed(absorption.r(), distance);
    double g = weight * path.g * vertex.g * glimpse.light[1] * passed(absorption.g(), distance);
    double b = weight * path.b * vertex.b * glimpse.light[2] * passed(absorption.b(), distance);
    double share = depth > 1 ? clamped(r, g, b) : 1;
    int at = shadows.add(hit.shortOf(distance));
    shadowEyes[at] = path.eye;
    shadowLight[3 * at] = share * r;
    shadowLight[3 * at + 1] = share * g;
    shadowLight[3 * at + 2] = share * b;
  }

  private static double passed(double absorption, double distance) {
    return absorption == 0 ? 1 : Math.exp(-absorption * distance);
  }

  /** That of the space into which a ray leaves the vertex. */
  private Rgb absorption(PathState path, Finish finish, Ray out) {
    if (vertex.frame.cosine(out) >= 0) {
      return path.absorption;
    }
    return vertex.hit.isEnteredBy(vertex.in) ? finish.absorption() : Rgb.BLACK;
  }

  private void traceShadows(Radiance sums) {
    if (shadows.size() > 0) {
      tally.shadow += shadows.size();
      for (long rest = shadows.all() & ~traversal.blocked(shadows); rest != 0; rest &= rest - 1) {
        int at = Long.numberOfTrailingZeros(rest);
        sums.add(
            shadowEyes[at], shadowLight[3 * at], shadowLight[3 * at + 1], shadowLight[3 * at + 2]);
      }
      shadows.clear();
    }
  }

  private boolean scatter(PathState path, Bsdf bsdf, Finish finish, int pair, Ray out) {
    sampler.draw(path.eye, pair);
    double choice = sampler.u();
    double fate = sampler.v();
    sampler.draw(path.eye, pair + 1);
    if (!bsdf.sample(vertex, choice, sampler.u(), sampler.v(), out)) {
      return false;
    }
    path.scale(vertex.r, vertex.g, vertex.b);
    double strength = Math.max(path.r, Math.max(path.g, path.b));
    double chance =
        depth < SAFE_DEPTH && strength > 0
            ? 1
            : Math.min(depth < LONG_DEPTH ? 1 : 0.98, strength / SAFE_STRENGTH);
    if (!(fate < chance)) {
      return false;
    }
    path.scale(1 / chance, 1 / chance, 1 / chance);
    path.pdf = vertex.pdf;
    path.rough += vertex.pdf > 0 ? 1 : 0;
    path.absorption = absorption(path, finish, out);
    if (vertex.frame.cosine(out) < 0) {
      tally.refraction++;
    } else {
      tally.reflection++;
    }
    return true;
  }
}
