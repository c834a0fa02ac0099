package nullcone.shading.integrator;

import java.util.Arrays;
import java.util.List;
import nullcone.accel.RayPacket;
import nullcone.accel.Traversal;
import nullcone.conformal.Vec3;
import nullcone.image.Rgb;
import nullcone.scene.Finish;
import nullcone.scene.Fog;
import nullcone.scene.Material;
import nullcone.scene.Scene;
import nullcone.scene.Texture;
import nullcone.shading.medium.MediumInterface;
import nullcone.shading.medium.MediumTracker;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import nullcone.shape.RayCones;
import nullcone.shape.ShadingNormals;
import org.jspecify.annotations.Nullable;

/**
 * Finds the denoiser's guides: the albedo and normal of the first rough surface along each ray. A
 * ray is reflected by mirrors and refracted by glass, without any random choice. The albedo takes
 * the place of the radiance, so that outlines and fog are drawn over it as over the picture.
 */
public final class GuideIntegrator implements Integrator {
  private static final int MAX_DEPTH = 8;

  /** Metal or glass that is rougher than this shows no image worth following. */
  private static final double MAX_ROUGHNESS = 0.15;

  private final Scene scene;
  private final List<Material> materials;
  private final List<Finish> finishes;
  private final Traversal traversal;
  private final Kernels kernels;
  private final @Nullable MediumTracker media;
  private final Hit[] hits = Hit.array(RayPacket.CAPACITY);
  private final Wavefront first;
  private final Wavefront[] later;
  private final double[] color = new double[3];
  private final double[] normals = new double[3 * RayPacket.CAPACITY];

  /** Makes the integrator of one thread. */
  public GuideIntegrator(Scene scene, Context context) {
    this.scene = scene;
    materials = scene.materialTable().materials();
    finishes = scene.materialTable().finishes();
    traversal = context.traversal();
    kernels = traversal.kernels();
    media = context.media();
    first = new Wavefront(media != null);
    later = new Wavefront[] {new Wavefront(media != null), new Wavefront(media != null)};
  }

  /** One component of the normal that a camera ray found, or 0 if it ended in the sky. */
  public double normal(int ray, int axis) {
    return normals[3 * ray + axis];
  }

  @Override
  public @Nullable Rgb uniformBackground() {
    Rgb sky =
        media == null && scene.fog() == null
            ? Backgrounds.uniform(scene.lighting().background())
            : null;
    return sky != null && sky.max() <= 1 ? sky : null;
  }

  @Override
  public void trace(RayPacket cameraRays, RadianceBuffer albedo) {
    Arrays.fill(normals, 0);
    first.start(cameraRays);
    for (Wavefront rays = first; rays.packet.size() > 0; ) {
      long found = nearest(rays);
      Fog fog = scene.fog();
      if (fog != null) {
        rays.addFog(fog, found, hits, traversal.range(), albedo);
      }
      if (rays == first) {
        albedo.recordFirstHits(cameraRays, hits, found);
      }
      Wavefront next = later[rays.depth & 1];
      next.follow(rays);
      for (int i = 0; i < rays.packet.size(); i++) {
        if ((found >>> i & 1) == 0) {
          Ray ray = rays.packet.ray(i);
          scene.lighting().background().toward(ray.dx(), ray.dy(), ray.dz(), color);
          addColor(rays, i, albedo);
        } else if (rays.depth < MAX_DEPTH && isSpecular(hits[i].material())) {
          bounce(rays, i, next);
        } else {
          addSurface(rays, i, albedo);
        }
      }
      rays = next;
    }
  }

  private long nearest(Wavefront rays) {
    return media == null
        ? traversal.nearest(rays.packet, hits)
        : media.trace(rays.packet, rays == first, hits, rays.stacks);
  }

  private boolean isSpecular(int index) {
    Material material = materials.get(index);
    if (material instanceof Material.Metal metal) {
      return metal.roughness() <= MAX_ROUGHNESS;
    }
    if (material instanceof Material.Glass glass) {
      return glass.roughness() <= MAX_ROUGHNESS;
    }
    Finish finish = finishes.get(index);
    double diffuse =
        finish.diffuse() instanceof Texture.Plain plain
            ? plain.color().max()
            : finish.diffuse() == null ? 0 : 1;
    return Math.max(finish.reflection().max(), finish.transmission().max()) > diffuse;
  }

  /** Queues the refracted ray if there is one, and otherwise the mirror ray. */
  private void bounce(Wavefront rays, int index, Wavefront next) {
    Hit hit = hits[index];
    Ray ray = rays.packet.ray(index);
    Ray out = next.packet.next();
    Finish finish = finishes.get(hit.material());
    MediumInterface boundary =
        media != null && finish.isTransparent() ? media.interfaceAt(index) : null;
    if (hit.isSmooth()) {
      ShadingNormals.prepare(ray, hit, true, boundary != null);
    }
    if (boundary != null && kernels.refract(ray, hit, boundary.eta(), out)) {
      double[] tint = boundary.tint();
      ShadingNormals.keepOnSide(ray, hit, true, out);
      RayCones.bounce(ray, hit, boundary.eta(), out);
      next.immerseNext(boundary.beyond());
      next.add(rays, index, tint[0], tint[1], tint[2], 0);
      return;
    }
    kernels.reflect(ray, hit, out);
    ShadingNormals.keepOnSide(ray, hit, false, out);
    RayCones.bounce(ray, hit, 1, out);
    if (media != null) {
      next.immerseNext(rays.stacks[index]);
    }
    next.add(rays, index, boundary == null ? finish.reflection() : Rgb.WHITE, 1, 0, 0);
  }

  private void addSurface(Wavefront rays, int index, RadianceBuffer albedo) {
    Hit hit = hits[index];
    Finish finish = finishes.get(hit.material());
    Texture texture = finish.diffuse();
    if (texture == null) {
      Arrays.fill(color, 0);
    } else {
      texture.at(scene.geometry(), hit, color);
    }
    color[0] += finish.reflection().r() + finish.transmission().r() + finish.emission().r();
    color[1] += finish.reflection().g() + finish.transmission().g() + finish.emission().g();
    color[2] += finish.reflection().b() + finish.transmission().b() + finish.emission().b();
    addColor(rays, index, albedo);
    double facing = hit.facing(rays.packet.ray(index));
    int at = 3 * rays.cameraRays[index];
    Vec3 normal = rays.packet.ray(index).worldNormal(hit);
    normals[at] = facing * normal.x();
    normals[at + 1] = facing * normal.y();
    normals[at + 2] = facing * normal.z();
  }

  /** Adds {@link #color}, limited to 1 so that lamps and the sky are on the scale of albedos. */
  private void addColor(Wavefront rays, int index, RadianceBuffer albedo) {
    rays.addRadiance(
        index, Math.min(1, color[0]), Math.min(1, color[1]), Math.min(1, color[2]), albedo);
  }
}
