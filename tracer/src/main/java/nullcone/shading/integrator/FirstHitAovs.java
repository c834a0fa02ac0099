package nullcone.shading.integrator;

import java.util.Arrays;
import nullcone.accel.RayPacket;
import nullcone.conformal.Vec3;
import nullcone.image.Rgb;
import nullcone.scene.Finish;
import nullcone.scene.Scene;
import nullcone.scene.Texture;
import nullcone.shape.Hit;

/** What each camera ray hit first: for alpha, the layers of a denoiser, and outlines. */
public final class FirstHitAovs {
  private final Scene scene;
  private final double[] color = new double[3];
  private final double[] distances = new double[RayPacket.CAPACITY];

  /** For each ray, the normal that faces it and then the albedo. */
  private final double[] layers = new double[6 * RayPacket.CAPACITY];

  /** For the hits of one scene. */
  public FirstHitAovs(Scene scene) {
    this.scene = scene;
  }

  void record(RayPacket cameraRays, Hit[] hits, long found) {
    Arrays.fill(layers, 0);
    for (long rest = found; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      Hit hit = hits[i];
      double facing = hit.cosine(cameraRays.ray(i)) > 0 ? -1 : 1;
      distances[i] = hit.distance();
      Vec3 normal = cameraRays.ray(i).worldNormal(hit);
      layers[6 * i] = facing * normal.x();
      layers[6 * i + 1] = facing * normal.y();
      layers[6 * i + 2] = facing * normal.z();
      Finish finish = scene.materialTable().finishes().get(hit.material());
      Texture texture = finish.diffuse();
      Arrays.fill(color, 0);
      if (texture != null) {
        texture.at(scene.geometry(), hit, color);
      }
      Rgb other = finish.reflection().plus(finish.transmission()).plus(finish.emission());
      layers[6 * i + 3] = Math.min(1, color[0] + other.r());
      layers[6 * i + 4] = Math.min(1, color[1] + other.g());
      layers[6 * i + 5] = Math.min(1, color[2] + other.b());
    }
  }

  /** How far a ray that hit went. */
  public double distance(int ray) {
    return distances[ray];
  }

  /** One of a ray's six layers: the normal's x, y and z, then the albedo's red, green and blue. */
  public double layer(int ray, int layer) {
    return layers[6 * ray + layer];
  }
}
