package nullcone.render;

import nullcone.accel.RayPacket;
import nullcone.accel.Traversal;
import nullcone.conformal.Point;
import nullcone.scene.Fog;
import nullcone.scene.Occlusion;
import nullcone.scene.Scene;
import nullcone.scene.Sky;
import nullcone.scene.camera.RayGenerator;
import nullcone.shading.Frame;
import nullcone.shading.integrator.FirstHitAovs;
import nullcone.shading.integrator.RadianceBuffer;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import org.jspecify.annotations.Nullable;

/** Draws outlines and depth cueing over the samples of a packet, as in a molecular figure. */
final class OutlinePass {
  private static final int SIDES = 4;

  /** An edge needs a step in depth of this many times the sideways distance to the neighbour. */
  private static final double STEP = 5;

  private final RayGenerator camera;
  private final Occlusion settings;
  private final Sky background;
  private final @Nullable Fog fog;
  private final Traversal traversal;
  private final double near;
  private final double far;
  private final RayPacket probes = new RayPacket();
  private final Hit[] hits = Hit.array(RayPacket.CAPACITY);
  private final Frame frame = new Frame();
  private final double[] rgb = new double[3];

  /** Where in the picture each camera ray is aimed. */
  private final double[] places = new double[2 * RayPacket.CAPACITY];

  OutlinePass(
      Scene scene,
      Occlusion settings,
      RayGenerator camera,
      Traversal traversal,
      double near,
      double far) {
    this.camera = camera;
    this.settings = settings;
    this.traversal = traversal;
    this.near = near;
    this.far = far;
    background = scene.lighting().background();
    fog = scene.fog();
  }

  void place(int ray, double x, double y) {
    places[2 * ray] = x;
    places[2 * ray + 1] = y;
  }

  void apply(RayPacket cameraRays, FirstHitAovs first, RadianceBuffer radiance) {
    long lined = 0;
    for (int side = 0; settings.outline() > 0 && side < SIDES; side++) {
      lined |= atEdge(cameraRays, first, radiance.found() & ~lined, side);
    }
    for (long rest = radiance.found(); rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      double fade =
          far > near
              ? settings.fog() * Math.max(0, Math.min(1, (first.distance(i) - near) / (far - near)))
              : 0;
      background.toward(
          cameraRays.ray(i).dx(), cameraRays.ray(i).dy(), cameraRays.ray(i).dz(), rgb);
      radiance.scale(i, (lined >>> i & 1) == 0 ? 1 - fade : 0);
      radiance.add(i, fade * rgb[0], fade * rgb[1], fade * rgb[2]);
      if (fog != null && (lined >>> i & 1) != 0) {
        // A line lies on its object, so it fades into the fog as the object does.
        double veil = (1 - fade) * (1 - fog.transmittance(first.distance(i)));
        radiance.add(i, veil * fog.color().r(), veil * fog.color().g(), veil * fog.color().b());
      }
    }
  }

  /** The rays whose neighbour on one side sees nothing, or another surface well behind. */
  private long atEdge(RayPacket cameraRays, FirstHitAovs first, long rays, int side) {
    probes.clear();
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      // The position within the pixel rotates the offsets, which keeps the line's width uniform.
      double turn = 977 * (places[2 * i] + places[2 * i + 1]);
      frame.polar(settings.outline(), (side + turn - Math.floor(turn)) / SIDES, 0);
      camera.aim(places[2 * i] + frame.x(), places[2 * i + 1] + frame.y(), probes.next());
      probes.add(Kernels.MISS);
    }
    long found = traversal.nearest(probes, hits);
    long edges = 0;
    int probe = 0;
    for (long rest = rays; rest != 0; rest &= rest - 1, probe++) {
      int i = Long.numberOfTrailingZeros(rest);
      if ((found >>> probe & 1) == 0
          || isBehind(hits[probe], probes.ray(probe), cameraRays.ray(i), first.distance(i))) {
        edges |= rest & -rest;
      }
    }
    return edges;
  }

  /**
   * The step is also measured from the neighbour's tangent plane, so that a floor at a grazing
   * angle is not outlined.
   */
  private static boolean isBehind(Hit neighbour, Ray probe, Ray ray, double distance) {
    if (probe.hasGeodesicState()) {
      return isBehindOnGeodesic(neighbour, probe, ray.geodesicState().departure(), distance);
    }
    Point point = ray.start().plus(ray.direction().times(distance));
    double aside = probe.start().plus(probe.direction().times(distance)).minus(point).length();
    double offPlane = Math.abs(point.minus(neighbour.point()).dot(neighbour.normal()));
    return neighbour.distance() - distance > STEP * aside && offPlane > 2 * aside;
  }

  /** The same in true lengths, for two geodesics that leave the camera at a small angle. */
  private static boolean isBehindOnGeodesic(Hit neighbour, Ray probe, Ray ray, double distance) {
    double angle = probe.geodesicState().departure().direction().minus(ray.direction()).length();
    double aside = angle * Math.abs(probe.geodesicState().metric().sine(distance));
    double step = neighbour.distance() - distance;
    return step > STEP * aside && step * Math.abs(neighbour.cosine(probe)) > 3 * aside;
  }
}
