package nullcone.shading;

import nullcone.accel.Bundle;
import nullcone.accel.Traversal;
import nullcone.image.Rgb;
import nullcone.scene.Finish;
import nullcone.scene.Gradient;
import nullcone.scene.Light;
import nullcone.scene.Scene;
import nullcone.scene.Texture;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Ray;

/** The light that a wave's hits show from the lights that they can see, and show unlit. */
final class DirectLight {
  private static final int SIZE = Bundle.CAPACITY;

  private final Geometry geometry;
  private final Gradient ambient;
  private final Light[] lights;
  private final Traversal traversal;
  private final Tally tally;
  private final Hit[] hits;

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
    Rgb color = Rgb.BLACK;
    Rgb highlight = Rgb.BLACK;
    double shininess;
    double facing;
    double mirrorX;
    double mirrorY;
    double mirrorZ;
  }

  DirectLight(Scene scene, Traversal traversal, Tally tally, Hit[] hits) {
    this.traversal = traversal;
    this.tally = tally;
    this.hits = hits;
    geometry = scene.geometry();
    ambient = scene.lighting().ambient();
    lights = scene.lighting().lights().toArray(new Light[0]);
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
    Rgb color = texture.at(geometry, hit);
    double facing = hit.cosine(wave.bundle.ray(index)) > 0 ? -1 : 1;
    Rgb unlit = ambient.toward(facing * hit.nx(), facing * hit.ny(), facing * hit.nz());
    wave.show(
        index,
        own.r() + color.r() * unlit.r(),
        own.g() + color.g() * unlit.g(),
        own.b() + color.b() * unlit.b(),
        sums);
    Spot spot = spots[index];
    spot.color = color;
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
      aimShadows(wave, lights[i]);
      tally.shadow += shadows.size();
      show(wave, lights[i].color(), shadows.all() & ~traversal.blocked(shadows), sums);
    }
    lit = 0;
  }

  private void aimShadows(Wave wave, Light light) {
    shadows.clear();
    for (long rest = lit; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      Hit hit = hits[index];
      Ray shadow = shadows.next();
      double distance = light.aim(hit, shadow);
      double cosine = spots[index].facing * hit.cosine(shadow);
      if (cosine > 0) {
        hit.leave(wave.bundle.ray(index), shadow.dx(), shadow.dy(), shadow.dz(), shadow);
        // The ray stops just short, so that a surface that a light lies on does not hide it.
        int at = shadows.add(distance * (1 - 1e-9) - 64 * hit.error());
        owners[at] = index;
        cosines[at] = cosine;
        shares[at] = light.fallOff(distance);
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
          light.r() * (matt * spot.color.r() + gloss * spot.highlight.r()),
          light.g() * (matt * spot.color.g() + gloss * spot.highlight.g()),
          light.b() * (matt * spot.color.b() + gloss * spot.highlight.b()),
          sums);
    }
  }

  private static double gloss(Spot spot, Ray shadow) {
    double cosine =
        spot.mirrorX * shadow.dx() + spot.mirrorY * shadow.dy() + spot.mirrorZ * shadow.dz();
    return cosine > 0 ? Math.pow(cosine, spot.shininess) : 0;
  }
}
