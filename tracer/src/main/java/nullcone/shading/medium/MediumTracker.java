package nullcone.shading.medium;

import java.util.Arrays;
import nullcone.accel.RayPacket;
import nullcone.accel.Traversal;
import nullcone.image.Rgb;
import nullcone.shading.bsdf.Fresnel;
import nullcone.shape.AirGap;
import nullcone.shape.Hit;
import nullcone.shape.Ray;
import nullcone.shape.RayCones;

/**
 * Turns a ray's nearest hit into the first surface that matters to it: an opaque one, or a change
 * of medium. Surfaces that coincide are resolved together, and those with the same medium on both
 * sides are passed. Each thread has its own.
 */
public final class MediumTracker {
  private final SceneMedia scene;
  private final Traversal traversal;
  private final Crossings crossings;
  private final CameraMedia camera;
  private final MediumInterface[] interfaces = new MediumInterface[RayPacket.CAPACITY];

  /** A ray that goes on beyond a surface that it has passed. */
  private final RayPacket onward = new RayPacket();

  private final Hit[] onwardHit = Hit.array(1);
  private final RayPacket shadow = new RayPacket();
  private final Hit[] shadowHit = Hit.array(1);
  private final MediumInterface shadowInterface = new MediumInterface();

  /** Whether the hit that is being resolved ties with another. */
  private boolean tied;

  /** Makes the scratch space for one thread. */
  public MediumTracker(SceneMedia scene, Traversal traversal) {
    this.scene = scene;
    this.traversal = traversal;
    crossings = new Crossings(scene, traversal);
    camera = new CameraMedia(scene, traversal);
    Arrays.setAll(interfaces, i -> new MediumInterface());
  }

  /** A stack for each ray of a packet. */
  public static MediumStack[] stacks() {
    MediumStack[] stacks = new MediumStack[RayPacket.CAPACITY];
    Arrays.setAll(stacks, i -> new MediumStack());
    return stacks;
  }

  /**
   * Finds the first surface that matters to each ray, and returns the mask of the rays that hit
   * one. A ray's stack may change, but never its current medium.
   *
   * @param fromCamera whether these are camera rays, whose stacks are first filled in
   */
  public long trace(RayPacket rays, boolean fromCamera, Hit[] hits, MediumStack[] stacks) {
    // This traces rays of its own, so it must not come between the traversal and its ties.
    if (fromCamera) {
      camera.start(rays, stacks);
    }
    long found = traversal.nearest(rays, hits);
    long left = found;
    long ties = traversal.tied();
    for (long rest = found; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      tied = (ties >>> i & 1) != 0;
      if (!resolve(rays.ray(i), traversal.range(), hits[i], stacks[i], interfaces[i])) {
        left &= ~(1L << i);
      }
    }
    return left;
  }

  /** The interface at a resolved hit on a transparent surface, by the ray's index. */
  public MediumInterface interfaceAt(int index) {
    return interfaces[index];
  }

  private boolean resolve(
      Ray first, double limit, Hit hit, MediumStack stack, MediumInterface boundary) {
    Ray ray = first;
    double travelled = 0;
    AirGap gap = first.gapAt(hit.distance());
    while (!stopsAt(ray, gap, hit, stack, boundary)) {
      travelled += hit.distance();
      Ray next = onward.ray(0);
      RayCones.passThrough(ray, hit, next);
      ray = next;
      if (!nearest(onward, limit - travelled, onwardHit)) {
        if (first.hasGeodesicState()) {
          first.geodesicState().escape();
        }
        return false;
      }
      hit.copy(onwardHit[0]);
      if (first.hasGeodesicState()) {
        first.geodesicState().continueAs(next.geodesicState(), hit);
      }
      gap = gap == AirGap.TOWARDS_OPAQUE ? first.gapAt(travelled + hit.distance()) : AirGap.NONE;
    }
    hit.addDistance(travelled);
    return true;
  }

  private boolean nearest(RayPacket single, double limit, Hit[] into) {
    single.clear();
    single.add(limit);
    boolean found = limit > 0 && traversal.nearest(single, into) != 0;
    tied = traversal.tied() != 0;
    return found;
  }

  /** Resolves the surfaces at one point, and returns false if the ray goes straight on. */
  private boolean stopsAt(
      Ray ray, AirGap gap, Hit hit, MediumStack stack, MediumInterface boundary) {
    if (gap == AirGap.NONE && !tied && stack.isEmpty() && scene.medium(hit) == null) {
      return true;
    }
    crossings.gather(ray, hit, tied);
    boolean opaque = crossings.opaque() != Crossings.NONE;
    boolean fromGap = gap == AirGap.TOWARDS_GLASS;
    if (gap != AirGap.TOWARDS_OPAQUE && boundary.cross(stack, crossings, fromGap)) {
      crossings.choose(boundary.surface(), ray);
      if (fromGap || opaque) {
        hit.borderGap(AirGap.TOWARDS_OPAQUE, fromGap);
      }
      return true;
    }
    if (opaque && !fromGap) {
      crossings.choose(crossings.opaque(), ray);
      hit.borderGap(gap == AirGap.NONE ? gap : AirGap.TOWARDS_GLASS, true);
      return true;
    }
    if (gap != AirGap.TOWARDS_OPAQUE) {
      stack.copy(boundary.beyond());
    }
    crossings.choose(0, ray);
    return false;
  }

  /**
   * Follows a shadow ray that has hit something, and returns whether any light gets through.
   *
   * @param stack the solids that the ray starts inside, which this changes
   * @param throughGlass whether light crosses interfaces, unbent; if not, they block it
   * @param rgb receives the fraction of each colour that arrives
   */
  public boolean transmits(
      Ray ray, double distance, MediumStack stack, boolean throughGlass, double[] rgb) {
    Arrays.fill(rgb, 1);
    Ray current = shadow.ray(0);
    current.copy(ray);
    Hit hit = shadowHit[0];
    double left = Math.min(distance, traversal.range());
    while (nearest(shadow, left, shadowHit)
        && resolve(current, left, hit, stack, shadowInterface)) {
      Medium medium = scene.medium(hit);
      if (medium == null || !throughGlass) {
        return false;
      }
      // The ray is not bent, so its angle is always taken to be the one in the thinner medium.
      double eta = Math.min(shadowInterface.eta(), 1 / shadowInterface.eta());
      double passed =
          medium.isGlass ? 1 - Fresnel.reflectance(Math.abs(hit.cosine(current)), eta) : 1;
      absorb(stack, hit.distance(), rgb);
      for (int c = 0; c < 3; c++) {
        rgb[c] *= passed * shadowInterface.tint()[c];
      }
      stack.copy(shadowInterface.beyond());
      left -= hit.distance();
      RayCones.passThrough(current, hit, current);
    }
    absorb(stack, left, rgb);
    return true;
  }

  /** Multiplies a colour by what the current medium lets through over a distance. */
  public static void absorb(MediumStack stack, double distance, double[] rgb) {
    Rgb absorption = stack.absorption(distance);
    rgb[0] *= MediumStack.transmittance(absorption.r(), distance);
    rgb[1] *= MediumStack.transmittance(absorption.g(), distance);
    rgb[2] *= MediumStack.transmittance(absorption.b(), distance);
  }
}
