package nullcone.render;

import java.util.ArrayList;
import java.util.List;
import nullcone.accel.RayPacket;
import nullcone.accel.Traversal;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.scene.Finish;
import nullcone.scene.ImageSettings;
import nullcone.scene.Light;
import nullcone.scene.Scene;
import nullcone.scene.camera.RayGenerator;
import nullcone.shading.light.CurvedLight;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;

/** What a coarse grid of camera rays hits, and how much direct light arrives there. */
final class ViewProbe {
  private static final int GRID = 24;

  /** With more lights than this, only an evenly spaced sample of them is tested. */
  private static final int MAX_LIGHTS = 256;

  private final Scene scene;
  private final Traversal traversal;
  private final RayPacket packet = new RayPacket();
  private final RayPacket shadow = new RayPacket();
  private final Hit[] hits = Hit.array(RayPacket.CAPACITY);
  private final List<Finish> seen = new ArrayList<>();
  private final CurvedLight curved = new CurvedLight();
  private boolean enclosed = true;
  private boolean rounded = true;
  private double irradiance;
  private double nearest = Kernels.MISS;

  ViewProbe(RenderContext context) {
    scene = context.scene();
    traversal = Engine.SCALAR.traversal(context.bvh());
    RayGenerator camera = context.view();
    ImageSettings image = context.options().image();
    for (int i = 0; i < GRID * GRID; i++) {
      int row = i / GRID;
      double x = (i % GRID + 0.5) * image.width() / GRID;
      packet.clear();
      if (camera.aim(x, (row + 0.5) * image.height() / GRID, packet.next())) {
        packet.add(Kernels.MISS);
        follow(packet.ray(0));
      }
    }
  }

  private void follow(Ray ray) {
    Point eye = ray.start();
    Vec3 back = ray.direction().times(-1);
    if (traversal.nearest(packet, hits) == 0) {
      enclosed = false;
      return;
    }
    Hit hit = hits[0];
    seen.add(scene.materialTable().finishes().get(hit.material()));
    irradiance = Math.max(irradiance, irradiance(ray, hit));
    nearest = Math.min(nearest, hit.distance());
    rounded = rounded && Double.isFinite(hit.radius());
    // The back of an open surface is no enclosure, so the opposite direction is tested too.
    enclosed = enclosed && !hit.isEnteredBy(ray);
    if (enclosed) {
      ray.set(eye, back);
      packet.clear();
      packet.add(Kernels.MISS);
      enclosed = traversal.nearest(packet, hits) != 0 && !hits[0].isEnteredBy(ray);
    }
  }

  private double irradiance(Ray ray, Hit hit) {
    List<Light> lights = scene.lighting().lights();
    int step = 1 + lights.size() / MAX_LIGHTS;
    double facing = hit.cosine(ray) > 0 ? -1 : 1;
    double total = 0;
    for (int i = 0; i < lights.size(); i += step) {
      Light light = lights.get(i);
      shadow.clear();
      Ray toLight = shadow.next();
      double distance = light.aim(hit, toLight);
      double fallOff = light.fallOff(distance);
      if (ray.hasGeodesicState()) {
        distance = curved.aim(light, scene, ray, hit, toLight);
        fallOff = curved.fallOff();
      }
      double cosine = facing * hit.cosine(toLight);
      if (cosine > 0) {
        hit.leave(ray, toLight.dx(), toLight.dy(), toLight.dz(), toLight);
        shadow.add(hit.shortOf(distance));
        if (traversal.blocked(shadow) == 0) {
          total += step * light.color().max() * fallOff * cosine;
        }
      }
    }
    return total;
  }

  /** The finish at each hit. */
  List<Finish> seen() {
    return seen;
  }

  /** Whether every ray, and its opposite, hits a surface from the inside. */
  boolean isEnclosed() {
    return enclosed && !seen.isEmpty();
  }

  /** Whether no flat face is in view. */
  boolean isRounded() {
    return rounded;
  }

  /** The true distance to the nearest hit. */
  double nearest() {
    return nearest;
  }

  /** The greatest irradiance from the scene's lights at any hit. */
  double irradiance() {
    return irradiance;
  }
}
