package nullcone.shading;

import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.image.Rgb;
import nullcone.scene.Light;
import nullcone.scene.Material;
import nullcone.scene.Scene;
import nullcone.scene.SolidTexture;
import nullcone.scene.TachyonMaterial;
import nullcone.scene.TachyonRules;
import nullcone.scene.TachyonRules.Setting;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;

/**
 * Shades as Tachyon does: its sums of ambient, diffuse, mirror and see-through light, and its fog.
 */
final class TachyonIntegrator extends WaveIntegrator {
  /** Tachyon leaves out whatever has less than this share. */
  static final double LEAST = 0.001959;

  private final TachyonRules rules;
  private final Geometry geometry;
  private final List<Material> materials;
  private final TachyonLights lights;
  private final TachyonRules.Lamp[] visibleLamps;
  private final Vec3 forward;
  private final int maxDepth;
  private final int quality;
  private final int clearSurfaces;
  private final boolean vmdOpacity;
  private final boolean slantOpacity;
  private final boolean flatFog;
  private final boolean fogsBackground;
  private final double[] rgb = new double[3];

  TachyonIntegrator(Scene scene, TachyonRules rules, int maxDepth, Tools tools) {
    super(tools);
    this.rules = rules;
    this.maxDepth = maxDepth;
    geometry = scene.geometry();
    materials = scene.palette().materials();
    lights = new TachyonLights(scene, rules, tools, hits);
    visibleLamps =
        rules.lamps().stream().filter(lamp -> lamp.radius() > 0).toArray(TachyonRules.Lamp[]::new);
    forward = scene.camera().forward();
    quality = (int) rules.get(Setting.QUALITY);
    clearSurfaces = (int) rules.get(Setting.CLEAR_SURFACES);
    vmdOpacity = rules.get(Setting.VMD_OPACITY) > 0;
    slantOpacity = rules.get(Setting.SLANT_OPACITY) > 0;
    flatFog = rules.get(Setting.FLAT_FOG) > 0;
    fogsBackground = rules.fog() != null && !flatFog;
  }

  @Override
  void shade(Wave wave, long found, Wave mirrored, Wave through, Radiance sums) {
    for (int i = 0; i < wave.bundle.size(); i++) {
      Ray ray = wave.bundle.ray(i);
      boolean hit = (found >>> i & 1) != 0;
      if (showsLamp(wave, i, hit ? hits[i].distance() : Kernels.MISS, sums)) {
        continue;
      }
      if (hit) {
        shadeHit(wave, i, mirrored, through, sums);
        continue;
      }
      if (quality == 0) {
        continue;
      }
      rules.backdrop().behind(ray, rgb);
      if (fogsBackground) {
        fog(wave, i, Double.MAX_VALUE, sums);
      }
      wave.show(i, rgb[0], rgb[1], rgb[2], sums);
    }
    lights.shine(wave, sums);
  }

  /** A lamp is a ball of its own colour, which casts no shadow. */
  private boolean showsLamp(Wave wave, int index, double limit, Radiance sums) {
    double nearest = limit;
    Rgb color = Rgb.BLACK;
    for (TachyonRules.Lamp lamp : visibleLamps) {
      Point at = ((Light.Positional) lamp.light()).position();
      double distance =
          kernels.meetSphere(wave.bundle.ray(index), at.x(), at.y(), at.z(), lamp.radius(), 0);
      if (distance < nearest) {
        nearest = distance;
        color = quality == 0 ? Rgb.WHITE : lamp.light().color();
      }
    }
    if (nearest < limit) {
      wave.show(index, color.r(), color.g(), color.b(), sums);
    }
    return nearest < limit;
  }

  /** Shows the fog before a surface, and dims all that the ray goes on to see. */
  private void fog(Wave wave, int index, double distance, Radiance sums) {
    TachyonRules.Fog fog = rules.fog();
    if (fog != null) {
      double left =
          fog.clearness(
              flatFog ? distance * wave.bundle.ray(index).direction().dot(forward) : distance);
      Rgb veil = fog.color().times(1 - left);
      wave.show(index, veil.r(), veil.g(), veil.b(), sums);
      wave.dim(index, left);
    }
  }

  private void shadeHit(Wave wave, int index, Wave mirrored, Wave through, Radiance sums) {
    Hit hit = hits[index];
    Ray ray = wave.bundle.ray(index);
    TachyonMaterial material = (TachyonMaterial) materials.get(hit.material());
    double travelled = wave.travelled[index] + hit.distance();
    double[] color = lights.color(index);
    if (material.color() instanceof SolidTexture solid) {
      solid.at(hit.x(), hit.y(), hit.z(), travelled, color);
    } else {
      material.color().at(geometry, hit, color);
    }
    if (quality < 2) {
      wave.show(
          index,
          quality == 0 ? 1 : color[0],
          quality == 0 ? 1 : color[1],
          quality == 0 ? 1 : color[2],
          sums);
      return;
    }
    boolean clear = material.opacity() < 1 - LEAST;
    if (clear && wave.crossed[index] >= clearSurfaces) {
      hit.leave(ray, ray.dx(), ray.dy(), ray.dz(), through.bundle.next());
      spawn(wave, index, through, 1, travelled, 1, sums);
      return;
    }
    fog(wave, index, hit.distance(), sums);
    double opacity = clear ? opacity(material, Math.abs(hit.cosine(ray))) : 1;
    double own = vmdOpacity ? opacity : 1;
    double ambient = own * material.ambient();
    wave.show(index, ambient * color[0], ambient * color[1], ambient * color[2], sums);
    lights.add(index, ray, material, own);
    if (material.specular() > LEAST) {
      kernels.reflect(ray, hit, mirrored.bundle.next());
      spawn(wave, index, mirrored, own * material.specular(), travelled, 0, sums);
    }
    if (clear) {
      hit.leave(ray, ray.dx(), ray.dy(), ray.dz(), through.bundle.next());
      spawn(wave, index, through, 1 - opacity, travelled, 1, sums);
    }
  }

  private double opacity(TachyonMaterial material, double cosine) {
    if (!slantOpacity && !material.slantOpacity()) {
      return material.opacity();
    }
    double root = (1 + Math.cos(Math.PI * (1 - material.opacity()) * cosine)) / 2;
    return root * root;
  }

  /** Takes in the ray that was aimed. Beyond the depth, Tachyon adds the whole background. */
  private void spawn(
      Wave wave,
      int index,
      Wave child,
      double share,
      double travelled,
      int crossed,
      Radiance sums) {
    if (wave.depth >= maxDepth) {
      rules.backdrop().behind(wave.bundle.ray(index), rgb);
      wave.show(index, rgb[0], rgb[1], rgb[2], sums);
      return;
    }
    child.travelled[child.bundle.size()] = travelled;
    child.crossed[child.bundle.size()] = wave.crossed[index] + crossed;
    child.add(wave, index, Rgb.WHITE, share, 0, 0);
  }
}
