package nullcone.shading;

import java.util.Arrays;
import java.util.List;
import nullcone.accel.Bundle;
import nullcone.image.Rgb;
import nullcone.scene.Material;
import nullcone.scene.Scene;
import nullcone.scene.TachyonMaterial;
import nullcone.scene.TachyonRules;
import nullcone.scene.TachyonRules.Setting;
import nullcone.shape.Hit;
import nullcone.shape.Ray;

/** The light that a wave's hits take from Tachyon's lamps and sky, through any clear surfaces. */
final class TachyonLights {
  private static final int SIZE = Bundle.CAPACITY;

  private final TachyonRules rules;
  private final List<Material> materials;
  private final Integrator.Tools tools;
  private final Hit[] hits;
  private final boolean castsShadows;
  private final boolean anyClear;
  private final boolean clearShadows;
  private final int highlight;
  private final int skySamples;
  private final double skyReach;
  private final double lampScale;
  private final Frame frame = new Frame();
  private final Spot[] spots = new Spot[SIZE];
  private long lit;

  /** Shadow rays; for each, its hit's index and the light at stake. */
  private final Bundle shadows = new Bundle();

  private final int[] owners = new int[SIZE];
  private final double[] shares = new double[SIZE];
  private final double[] limits = new double[SIZE];
  private final Bundle onward = new Bundle();
  private final Hit[] obstacle = Hit.array(1);

  /** A hit's colour, the side that it is seen from, and how much it takes of each kind of light. */
  private static final class Spot {
    final double[] color = new double[3];
    double facing;
    double diffuse;
    double phong;
    double size;
    boolean metal;
  }

  TachyonLights(Scene scene, TachyonRules rules, Integrator.Tools tools, Hit[] hits) {
    this.rules = rules;
    this.tools = tools;
    this.hits = hits;
    materials = scene.palette().materials();
    castsShadows = rules.get(Setting.QUALITY) >= 3;
    anyClear = materials.stream().anyMatch(material -> ((TachyonMaterial) material).opacity() < 1);
    clearShadows = rules.get(Setting.CLEAR_SHADOWS) > 0;
    highlight = (int) rules.get(Setting.HIGHLIGHT);
    skySamples = castsShadows ? (int) rules.get(Setting.SKY_SAMPLES) : 0;
    skyReach = rules.get(Setting.SKY_REACH);
    lampScale = rules.get(Setting.LAMP_SCALE);
    Arrays.setAll(spots, i -> new Spot());
  }

  /** Where a hit's colour goes. */
  double[] color(int index) {
    return spots[index].color;
  }

  /** Keeps a hit for {@link #shine}, which shows so much of its light. */
  void add(int index, Ray ray, TachyonMaterial material, double share) {
    if (material.diffuse() <= TachyonIntegrator.LEAST
        && material.phong() <= TachyonIntegrator.LEAST) {
      return;
    }
    Spot spot = spots[index];
    spot.facing = hits[index].isEnteredBy(ray) ? 1 : -1;
    spot.diffuse = share * material.diffuse();
    if (material.outline() > 0) {
      double cosine = hits[index].cosine(ray);
      spot.diffuse *=
          1
              - material.outline()
                  * Math.pow(Math.max(0, 1 - cosine * cosine), 32 * (1 - material.outlineWidth()));
    }
    spot.phong = highlight == 0 ? 0 : share * material.phong();
    spot.size = material.phongSize();
    spot.metal = material.metal();
    lit |= 1L << index;
  }

  /** Shines everything on the hits that were added, and forgets them. */
  void shine(Wave wave, Radiance sums) {
    for (int i = 0; lit != 0 && i < rules.lamps().size(); i++) {
      TachyonRules.Lamp lamp = rules.lamps().get(i);
      aim(wave, lamp);
      show(wave, lamp.light().color(), castsShadows ? filter() : shadows.all(), true, sums);
    }
    for (int sample = 0; lit != 0 && sample < skySamples; sample++) {
      aimAtSky(wave, sample);
      show(wave, rules.skylight(), filter(), false, sums);
    }
    lit = 0;
  }

  private void aim(Wave wave, TachyonRules.Lamp lamp) {
    shadows.clear();
    for (long rest = lit; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      Ray shadow = shadows.next();
      double distance = lamp.light().aim(hits[index], shadow);
      double cosine = spots[index].facing * hits[index].cosine(shadow);
      double share = cosine > 0 ? cosine * lamp.share(shadow, distance) : 0;
      if (share > TachyonIntegrator.LEAST) {
        hits[index].leave(wave.bundle.ray(index), shadow.dx(), shadow.dy(), shadow.dz(), shadow);
        queue(index, share * lampScale, hits[index].shortOf(distance));
      }
    }
  }

  private void aimAtSky(Wave wave, int sample) {
    shadows.clear();
    Sampler sampler = tools.sampler();
    for (long rest = lit; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      Hit hit = hits[index];
      double facing = spots[index].facing;
      sampler.draw(wave.eyes[index], Sampler.FREE + wave.depth, sample, skySamples);
      frame.set(facing * hit.nx(), facing * hit.ny(), facing * hit.nz());
      frame.cosine(sampler.u(), sampler.v());
      hit.leave(wave.bundle.ray(index), frame.x, frame.y, frame.z, shadows.next());
      queue(index, 1.0 / skySamples, skyReach);
    }
  }

  private void queue(int index, double share, double limit) {
    int at = shadows.add(limit);
    owners[at] = index;
    shares[at] = share;
    limits[at] = limit;
  }

  /** Traces the shadow rays, dims those that pass clear surfaces, and returns all that arrive. */
  private long filter() {
    tools.tally().shadow += shadows.size();
    long blocked = tools.traversal().blocked(shadows);
    for (long rest = anyClear ? blocked : 0; rest != 0; rest &= rest - 1) {
      int at = Long.numberOfTrailingZeros(rest);
      shares[at] *= passed(shadows.ray(at), limits[at]);
      blocked &= shares[at] > 0 ? ~(rest & -rest) : -1L;
    }
    return shadows.all() & ~blocked;
  }

  private double passed(Ray shadow, double limit) {
    Ray ray = onward.ray(0);
    ray.set(shadow.start(), shadow.direction());
    double share = 1;
    for (double left = limit; share > 0; left -= obstacle[0].distance()) {
      onward.clear();
      onward.add(left);
      if (tools.traversal().nearest(onward, obstacle) == 0) {
        break;
      }
      double opacity = ((TachyonMaterial) materials.get(obstacle[0].material())).opacity();
      share *= opacity >= 1 - TachyonIntegrator.LEAST ? 0 : clearShadows ? 1 - opacity : 1;
      obstacle[0].leave(ray, ray.dx(), ray.dy(), ray.dz(), ray);
    }
    return share;
  }

  private void show(Wave wave, Rgb light, long arriving, boolean glints, Radiance sums) {
    for (long rest = arriving; rest != 0; rest &= rest - 1) {
      int at = Long.numberOfTrailingZeros(rest);
      int index = owners[at];
      Spot spot = spots[index];
      double matt = shares[at] * spot.diffuse;
      double gloss =
          glints && spot.phong > 0
              ? lampScale
                  * spot.phong
                  * glint(spot, hits[index], wave.bundle.ray(index), shadows.ray(at))
              : 0;
      double[] color = spot.color;
      wave.show(
          index,
          light.r() * matt * color[0] + gloss * (spot.metal ? color[0] : light.r()),
          light.g() * matt * color[1] + gloss * (spot.metal ? color[1] : light.g()),
          light.b() * matt * color[2] + gloss * (spot.metal ? color[2] : light.b()),
          sums);
    }
  }

  private double glint(Spot spot, Hit hit, Ray in, Ray toLight) {
    double between = -in.direction().dot(toLight.direction());
    double cosIn = -spot.facing * hit.cosine(in);
    double cosOut = spot.facing * hit.cosine(toLight);
    double cosine =
        highlight == 3
            ? 2 * cosIn * cosOut - between
            : (cosIn + cosOut) / Math.sqrt(2 + 2 * between);
    if (!(cosine > 0)) {
      return 0;
    }
    return highlight == 2
        ? cosine / (spot.size - spot.size * cosine + cosine)
        : Math.pow(cosine, spot.size);
  }
}
