package nullcone.shading;

import nullcone.accel.Traversal;
import nullcone.scene.Finish;
import nullcone.scene.Gradient;
import nullcone.scene.Scene;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;

/** Whitted's ray tree: direct light at each hit, and a mirror ray and a refracted one from it. */
final class ClassicIntegrator implements Integrator {
  /**
   * Glass doubles the rays at every hit, so those that carry less than this share are dropped.
   * Nothing else is: a mirror's rays, and those of imported scenes, run to the full depth.
   */
  private static final double FAINT = 1e-4;

  private final Traversal traversal;
  private final Kernels kernels;
  private final Tally tally;
  private final Finish[] finishes;
  private final Gradient background;
  private final DirectLight directLight;
  private final int maxDepth;
  private final Hit hit = new Hit();

  /** Rays still to trace. Each level of the tree leaves at most one waiting. */
  private final Branch[] waiting;

  private int count;
  private Branch current = new Branch();

  ClassicIntegrator(Scene scene, int maxDepth, Traversal traversal, Tally tally) {
    this.traversal = traversal;
    this.tally = tally;
    this.maxDepth = maxDepth;
    kernels = traversal.kernels();
    finishes = new Finish[scene.materials().size()];
    for (int i = 0; i < finishes.length; i++) {
      finishes[i] = scene.materials().get(i).finish();
    }
    background = scene.lighting().background();
    directLight = new DirectLight(scene, traversal, tally);
    waiting = new Branch[maxDepth + 1];
    for (int i = 0; i < waiting.length; i++) {
      waiting[i] = new Branch();
    }
  }

  @Override
  public void trace(Ray ray, Radiance sum) {
    tally.primary++;
    waiting[0].start(ray);
    count = 1;
    while (count > 0) {
      Branch branch = waiting[--count];
      waiting[count] = current;
      current = branch;
      if (traversal.nearest(branch.ray, hit)) {
        shade(branch, sum);
      } else {
        branch.show(background.toward(branch.ray.dx(), branch.ray.dy(), branch.ray.dz()), sum);
      }
    }
  }

  private void shade(Branch branch, Radiance sum) {
    if (branch.depth == 1) {
      tally.primaryHits++;
    }
    Finish finish = finishes[hit.material()];
    boolean clear = finish.fresnel() || !finish.transmission().isBlack();
    boolean reflects = branch.depth < maxDepth && (clear || !finish.reflection().isBlack());
    Branch mirror = waiting[count];
    if (reflects || !finish.highlight().isBlack()) {
      kernels.reflect(branch.ray, hit, mirror.ray);
    }
    branch.show(finish.emission(), sum);
    directLight.add(branch, hit, finish, mirror.ray, sum);
    if (reflects && clear) {
      divide(branch, finish);
    } else if (reflects) {
      mirror.follow(branch, finish.reflection(), 1, 0);
      tally.reflection++;
      count++;
    }
  }

  /** Adds the mirror ray, which is already aimed, and the refracted one. */
  private void divide(Branch branch, Finish finish) {
    double eta = hit.isEnteredBy(branch.ray) ? 1 / finish.ior() : finish.ior();
    Branch mirror = waiting[count];
    Branch through = waiting[count + 1];
    boolean passes = kernels.refract(branch.ray, hit, eta, through.ray);
    double reflected = 0;
    if (finish.fresnel()) {
      double cosIn = Math.abs(hit.cosine(branch.ray));
      reflected = passes ? Fresnel.reflectance(cosIn, Math.abs(hit.cosine(through.ray)), eta) : 1;
    }
    mirror.follow(branch, finish.reflection(), 1, reflected);
    through.follow(branch, finish.transmission(), 1 - reflected, 0);
    if (finish.fresnel() && mirror.isFainterThan(FAINT)) {
      waiting[count] = through;
      waiting[count + 1] = mirror;
    } else {
      tally.reflection++;
      count++;
    }
    if (passes && !(finish.fresnel() && through.isFainterThan(FAINT))) {
      tally.refraction++;
      count++;
    }
  }
}
