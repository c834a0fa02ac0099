package nullcone.shading;

import nullcone.accel.Bundle;
import nullcone.accel.Traversal;
import nullcone.image.Rgb;
import nullcone.scene.Finish;
import nullcone.scene.Gradient;
import nullcone.scene.ImageSettings;
import nullcone.scene.Light;
import nullcone.scene.Occlusion;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.scene.Texture;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Ray;
import org.jspecify.annotations.Nullable;

/** The light that a wave's hits show from the lights that they can see, and show unlit. */
final class DirectLight {
  private static final int SIZE = Bundle.CAPACITY;

  private final Geometry geometry;
  private final Gradient ambient;
  private final Light[] lights;
  private final Traversal traversal;
  private final Tally tally;
  private final Hit[] hits;
  private final double[] unlit = new double[3];

  /** With ambient occlusion, the lights are dimmed and those with a width cast soft shadows. */
  private final @Nullable AmbientOcclusion occlusion;

  private final double strength;
  private final @Nullable Sun[] suns;
  private final Sampler sampler;
  private final Frame frame = new Frame();

  /** The hits that take light, and what is known of each. */
  private long lit;

  private final Spot[] spots = new Spot[SIZE];

  /** The shadow rays to one light; for each, its hit's index, its cosine and its fall-off. */
  private final Bundle shadows = new Bundle();

  private final int[] owners = new int[SIZE];
  private final double[] cosines = new double[SIZE];
  private final double[] shares = new double[SIZE];

  /** A hit's colours, the side that it is seen from, and its mirror ray's direction. */
  private static final class Spot {
    final double[] color = new double[3];
    Rgb highlight = Rgb.BLACK;
    double shininess;
    double facing;
    double mirrorX;
    double mirrorY;
    double mirrorZ;
  }

  DirectLight(Scene scene, ImageSettings image, Integrator.Tools tools, Hit[] hits) {
    traversal = tools.traversal();
    tally = tools.tally();
    sampler = tools.sampler();
    this.hits = hits;
    Occlusion settings = image.look().occlusion();
    occlusion = image.shading() == Shading.AO ? new AmbientOcclusion(scene, settings, tools) : null;
    strength = occlusion == null ? 1 : settings.direct();
    geometry = scene.geometry();
    ambient = occlusion == null ? scene.lighting().ambient() : Gradient.of(Rgb.BLACK);
    lights = scene.lighting().lights().toArray(new Light[0]);
    suns = new Sun[lights.length];
    for (int i = 0; occlusion != null && i < lights.length; i++) {
      suns[i] = lights[i] instanceof Light.Directional light ? new Sun(light) : null;
    }
    for (int i = 0; i < SIZE; i++) {
      spots[i] = new Spot();
    }
  }

  /**
   * Shows a hit's own and ambient light, and keeps it for {@link #shine}.
   *
   * @param mirror the reflected ray; it matters only if the finish has highlights
   */
  void add(Wave wave, int index, Finish finish, Ray mirror, Radiance sums) {
    Rgb own = finish.emission();
    Texture texture = finish.diffuse();
    if (texture == null) {
      wave.show(index, own.r(), own.g(), own.b(), sums);
      return;
    }
    Hit hit = hits[index];
    Spot spot = spots[index];
    double[] color = spot.color;
    texture.at(geometry, hit, color);
    double facing = hit.cosine(wave.bundle.ray(index)) > 0 ? -1 : 1;
    ambient.toward(facing * hit.nx(), facing * hit.ny(), facing * hit.nz(), unlit);
    wave.show(
        index,
        own.r() + color[0] * unlit[0],
        own.g() + color[1] * unlit[1],
        own.b() + color[2] * unlit[2],
        sums);
    if (occlusion != null) {
      occlusion.add(wave, index, hit, facing, color);
    }
    spot.highlight = finish.highlight();
    spot.shininess = finish.shininess();
    spot.facing = facing;
    spot.mirrorX = mirror.dx();
    spot.mirrorY = mirror.dy();
    spot.mirrorZ = mirror.dz();
    lit |= 1L << index;
  }

  /** Shines every light on the hits that were added, and forgets them. */
  void shine(Wave wave, Radiance sums) {
    for (int i = 0; lit != 0 && i < lights.length; i++) {
      aimShadows(wave, lights[i], suns[i]);
      tally.shadow += shadows.size();
      show(wave, lights[i].color(), shadows.all() & ~traversal.blocked(shadows), sums);
    }
    if (occlusion != null && lit != 0) {
      occlusion.shine(wave, sums);
    }
    lit = 0;
  }

  private void aimShadows(Wave wave, Light light, @Nullable Sun sun) {
    shadows.clear();
    for (long rest = lit; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      Hit hit = hits[index];
      Ray shadow = shadows.next();
      double distance = light.aim(hit, shadow);
      if (sun != null) {
        sampler.draw(wave.eyes[index], Sampler.FREE + 2 * wave.depth + 1);
        sun.aim(sampler.u(), sampler.v(), frame);
        shadow.set(hit.x(), hit.y(), hit.z(), frame.x, frame.y, frame.z);
      }
      double cosine = spots[index].facing * hit.cosine(shadow);
      if (cosine > 0) {
        hit.leave(wave.bundle.ray(index), shadow.dx(), shadow.dy(), shadow.dz(), shadow);
        int at = shadows.add(hit.shortOf(distance));
        owners[at] = index;
        cosines[at] = cosine;
        shares[at] = strength * light.fallOff(distance);
      }
    }
  }

  private void show(Wave wave, Rgb light, long reaching, Radiance sums) {
    for (long rest = reaching; rest != 0; rest &= rest - 1) {
      int at = Long.numberOfTrailingZeros(rest);
      Spot spot = spots[owners[at]];
      double matt = shares[at] * cosines[at] * (1 / Math.PI);
      double gloss = spot.highlight.isBlack() ? 0 : shares[at] * gloss(spot, shadows.ray(at));
      wave.show(
          owners[at],
          light.r() * (matt * spot.color[0] + gloss * spot.highlight.r()),
          light.g() * (matt * spot.color[1] + gloss * spot.highlight.g()),
          light.b() * (matt * spot.color[2] + gloss * spot.highlight.b()),
          sums);
    }
  }

  private static double gloss(Spot spot, Ray shadow) {
    double cosine =
        spot.mirrorX * shadow.dx() + spot.mirrorY * shadow.dy() + spot.mirrorZ * shadow.dz();
    return cosine > 0 ? Math.pow(cosine, spot.shininess) : 0;
  }
}
