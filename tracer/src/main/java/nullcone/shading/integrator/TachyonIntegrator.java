package nullcone.shading.integrator;

import nullcone.conformal.Point;
import nullcone.conformal.Vec3;
import nullcone.image.Rgb;
import nullcone.scene.Light;
import nullcone.scene.Scene;
import nullcone.scene.TachyonMaterial;
import nullcone.scene.Texture;
import nullcone.scene.tachyon.SolidTexture;
import nullcone.scene.tachyon.TachyonSettings;
import nullcone.scene.tachyon.TachyonSettings.Setting;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import org.jspecify.annotations.Nullable;

/**
 * Shades as Tachyon does: the sum of ambient, diffuse, reflected and transmitted light, with fog.
 */
final class TachyonIntegrator extends WavefrontIntegrator {
  /** Tachyon ignores any term whose weight is less than this. */
  static final double MIN_CONTRIBUTION = 0.001959;

  private final TachyonSettings rules;
  private final Geometry geometry;
  private final TachyonMaterial[] materials;
  private final TachyonLighting lights;
  private final TachyonSettings.Lamp[] visibleLamps;
  private final Vec3 forward;
  private final int maxDepth;
  private final int quality;
  private final int maxTransparentSurfaces;
  private final boolean vmdOpacity;
  private final boolean raster3dOpacity;
  private final boolean planarFog;
  private final boolean fogsBackground;

  /** The background, if it is one colour. */
  private final @Nullable Rgb plain;

  private final double[] rgb = new double[3];

  TachyonIntegrator(Scene scene, TachyonSettings rules, int maxDepth, Context context) {
    super(context);
    this.rules = rules;
    this.maxDepth = maxDepth;
    geometry = scene.geometry();
    materials = scene.materialTable().materials().toArray(new TachyonMaterial[0]);
    lights = new TachyonLighting(scene, rules, context, hits);
    visibleLamps =
        rules.lamps().stream()
            .filter(lamp -> lamp.radius() > 0)
            .toArray(TachyonSettings.Lamp[]::new);
    forward = scene.camera().forward();
    quality = (int) rules.get(Setting.QUALITY);
    maxTransparentSurfaces = (int) rules.get(Setting.MAX_TRANSPARENT_SURFACES);
    vmdOpacity = rules.get(Setting.VMD_OPACITY) > 0;
    raster3dOpacity = rules.get(Setting.RASTER3D_OPACITY) > 0;
    planarFog = rules.get(Setting.PLANAR_FOG) > 0;
    fogsBackground = rules.fog() != null && !planarFog;
    plain =
        rules.background().top().equals(rules.background().bottom())
            ? rules.background().top()
            : null;
  }

  @Override
  public @Nullable Rgb uniformBackground() {
    return quality > 0 && !fogsBackground && visibleLamps.length == 0 ? plain : null;
  }

  private void lookUpBackground(Ray ray) {
    if (plain != null) {
      plain.into(rgb);
    } else {
      rules.background().behind(ray, rgb);
    }
  }

  @Override
  void shade(
      Wavefront wavefront,
      long found,
      Wavefront mirrored,
      Wavefront through,
      RadianceBuffer radiance) {
    for (int i = 0; i < wavefront.packet.size(); i++) {
      Ray ray = wavefront.packet.ray(i);
      boolean hit = (found >>> i & 1) != 0;
      if (visibleLamps.length > 0
          && hitsVisibleLight(wavefront, i, hit ? hits[i].distance() : Kernels.MISS, radiance)) {
        continue;
      }
      if (hit) {
        shadeHit(wavefront, i, mirrored, through, radiance);
        continue;
      }
      if (quality == 0) {
        continue;
      }
      lookUpBackground(ray);
      if (fogsBackground) {
        fog(wavefront, i, Double.MAX_VALUE, radiance);
      }
      wavefront.addRadiance(i, rgb[0], rgb[1], rgb[2], radiance);
    }
    lights.addLighting(wavefront, radiance);
  }

  /** A light is seen as a sphere of its own colour, which casts no shadow. */
  private boolean hitsVisibleLight(
      Wavefront wavefront, int index, double limit, RadianceBuffer radiance) {
    double nearest = limit;
    Rgb color = Rgb.BLACK;
    for (TachyonSettings.Lamp lamp : visibleLamps) {
      Point at = ((Light.Positional) lamp.light()).position();
      double distance =
          kernels.meetSphere(wavefront.packet.ray(index), at.x(), at.y(), at.z(), lamp.radius(), 0);
      if (distance < nearest) {
        nearest = distance;
        color = quality == 0 ? Rgb.WHITE : lamp.light().color();
      }
    }
    if (nearest < limit) {
      wavefront.addRadiance(index, color.r(), color.g(), color.b(), radiance);
    }
    return nearest < limit;
  }

  /** Adds the fog in front of a surface, and attenuates everything behind the fog. */
  private void fog(Wavefront wavefront, int index, double distance, RadianceBuffer radiance) {
    TachyonSettings.Fog fog = rules.fog();
    if (fog != null) {
      double left =
          fog.visibility(
              planarFog
                  ? distance * wavefront.packet.ray(index).direction().dot(forward)
                  : distance);
      Rgb veil = fog.color().times(1 - left);
      wavefront.addRadiance(index, veil.r(), veil.g(), veil.b(), radiance);
      wavefront.attenuate(index, left);
    }
  }

  private void shadeHit(
      Wavefront wavefront,
      int index,
      Wavefront mirrored,
      Wavefront through,
      RadianceBuffer radiance) {
    Hit hit = hits[index];
    Ray ray = wavefront.packet.ray(index);
    TachyonMaterial material = materials[hit.material()];
    double travelled = wavefront.travelled[index] + hit.distance();
    double[] color = lights.color(index);
    if (material.color() instanceof Texture.Plain flat) {
      flat.color().into(color);
    } else if (material.color() instanceof SolidTexture solid) {
      solid.at(hit.x(), hit.y(), hit.z(), travelled, color);
    } else {
      material.color().at(geometry, hit, color);
    }
    if (quality < 2) {
      wavefront.addRadiance(
          index,
          quality == 0 ? 1 : color[0],
          quality == 0 ? 1 : color[1],
          quality == 0 ? 1 : color[2],
          radiance);
      return;
    }
    boolean transparent = material.opacity() < 1 - MIN_CONTRIBUTION;
    if (transparent && wavefront.crossed[index] >= maxTransparentSurfaces) {
      hit.leave(ray, ray.dx(), ray.dy(), ray.dz(), through.packet.next());
      spawn(wavefront, index, through, 1, travelled, 1, radiance);
      return;
    }
    fog(wavefront, index, hit.distance(), radiance);
    double opacity = transparent ? opacity(material, Math.abs(hit.cosine(ray))) : 1;
    double own = vmdOpacity ? opacity : 1;
    double ambient = own * material.ambient();
    wavefront.addRadiance(
        index, ambient * color[0], ambient * color[1], ambient * color[2], radiance);
    lights.add(index, ray, material, own);
    if (material.specular() > MIN_CONTRIBUTION) {
      kernels.reflect(ray, hit, mirrored.packet.next());
      spawn(wavefront, index, mirrored, own * material.specular(), travelled, 0, radiance);
    }
    if (transparent) {
      hit.leave(ray, ray.dx(), ray.dy(), ray.dz(), through.packet.next());
      spawn(wavefront, index, through, 1 - opacity, travelled, 1, radiance);
    }
  }

  private double opacity(TachyonMaterial material, double cosine) {
    if (!raster3dOpacity && !material.slantOpacity()) {
      return material.opacity();
    }
    double root = (1 + Math.cos(Math.PI * (1 - material.opacity()) * cosine)) / 2;
    return root * root;
  }

  /**
   * Queues the secondary ray. At the depth limit, Tachyon adds the unweighted background instead.
   */
  private void spawn(
      Wavefront wavefront,
      int index,
      Wavefront child,
      double share,
      double travelled,
      int crossed,
      RadianceBuffer radiance) {
    if (wavefront.depth >= maxDepth) {
      lookUpBackground(wavefront.packet.ray(index));
      wavefront.addRadiance(index, rgb[0], rgb[1], rgb[2], radiance);
      return;
    }
    child.travelled[child.packet.size()] = travelled;
    child.crossed[child.packet.size()] = wavefront.crossed[index] + crossed;
    child.add(wavefront, index, Rgb.WHITE, share, 0, 0);
  }
}
