package nullcone.shading.integrator;

import java.util.Arrays;
import java.util.List;
import nullcone.accel.RayPacket;
import nullcone.conformal.Vec3;
import nullcone.image.Rgb;
import nullcone.scene.Light;
import nullcone.scene.Material;
import nullcone.scene.Scene;
import nullcone.scene.TachyonMaterial;
import nullcone.scene.tachyon.TachyonSettings;
import nullcone.scene.tachyon.TachyonSettings.Setting;
import nullcone.shading.Frame;
import nullcone.shading.Sampler;
import nullcone.shape.Hit;
import nullcone.shape.Ray;

/**
 * Direct lighting and ambient occlusion by Tachyon's rules, with shadows that transparent surfaces
 * filter.
 */
final class TachyonLighting {
  private static final int SIZE = RayPacket.CAPACITY;

  /** The cosine and sine of the golden angle, by which each sky ray is turned from the last. */
  private static final double GOLDEN_COSINE = Math.cos(Math.PI * (Math.sqrt(5) - 1));

  private static final double GOLDEN_SINE = Math.sin(Math.PI * (Math.sqrt(5) - 1));

  private final TachyonSettings rules;
  private final List<Material> materials;
  private final Integrator.Context context;
  private final Hit[] hits;
  private final boolean castsShadows;
  private final boolean anyTransparent;
  private final boolean shadowFiltering;
  private final int highlight;
  private final int normalFixup;
  private final int skySamples;
  private final double skyDistance;
  private final double lightScale;
  private final Frame frame = new Frame();
  private final ShadingPoint[] points = new ShadingPoint[SIZE];
  private long lit;

  /** Each shadow ray belongs to one hit, and has the same weight in every channel. */
  private final ShadowQueue shadows;

  private final ShadowQueue skyRays;

  private final RayPacket onward = new RayPacket();
  private final Hit[] obstacle = Hit.array(1);

  /** A hit's colour, the side that it is seen from, and its diffuse and highlight coefficients. */
  private static final class ShadingPoint {
    final double[] color = new double[3];

    /** A ray that leaves the lit side, from where the hit's shadow rays start. */
    final Ray origin = new Ray();

    double facing;
    double diffuse;
    double phong;
    double size;
    boolean metal;

    /**
     * The sums of the light that the colour reflects, and of the highlights that it does not tint.
     */
    double red;

    double green;
    double blue;
    double highlightRed;
    double highlightGreen;
    double highlightBlue;

    /** The fraction of the sky that is seen. */
    double sky;
  }

  TachyonLighting(Scene scene, TachyonSettings rules, Integrator.Context context, Hit[] hits) {
    this.rules = rules;
    this.context = context;
    this.hits = hits;
    shadows = new ShadowQueue(context);
    skyRays = new ShadowQueue(context);
    skyRays.markIncoherent();
    materials = scene.materialTable().materials();
    castsShadows = rules.get(Setting.QUALITY) >= 3;
    anyTransparent =
        materials.stream().anyMatch(material -> ((TachyonMaterial) material).opacity() < 1);
    shadowFiltering = rules.get(Setting.SHADOW_FILTERING) > 0;
    highlight = (int) rules.get(Setting.HIGHLIGHT);
    normalFixup = (int) rules.get(Setting.NORMAL_FIXUP);
    skySamples = castsShadows ? (int) rules.get(Setting.SKY_SAMPLES) : 0;
    skyDistance = rules.get(Setting.SKY_DISTANCE);
    lightScale = rules.get(Setting.LIGHT_SCALE);
    Arrays.setAll(points, i -> new ShadingPoint());
  }

  /** The array into which a hit's colour is written. */
  double[] color(int index) {
    return points[index].color;
  }

  /** Queues a hit for {@link #addLighting}, which scales its light by {@code share}. */
  void add(int index, Ray ray, TachyonMaterial material, double share) {
    if (material.diffuse() <= TachyonIntegrator.MIN_CONTRIBUTION
        && material.phong() <= TachyonIntegrator.MIN_CONTRIBUTION) {
      return;
    }
    ShadingPoint point = points[index];
    point.facing = keepsNormal(hits[index], ray, material) ? 1 : -1;
    point.diffuse = share * material.diffuse();
    if (material.outline() > 0) {
      double cosine = hits[index].cosine(ray);
      // A width above 1 makes the exponent negative, so the power needs a limit.
      double edge = Math.pow(Math.max(0, 1 - cosine * cosine), 32 * (1 - material.outlineWidth()));
      point.diffuse *= 1 - material.outline() * Math.min(1e6, edge);
    }
    point.phong = highlight == 0 ? 0 : share * material.phong();
    point.size = material.phongSize();
    point.metal = material.metal();
    point.red = 0;
    point.green = 0;
    point.blue = 0;
    point.highlightRed = 0;
    point.highlightGreen = 0;
    point.highlightBlue = 0;
    point.sky = 0;
    Vec3 up = hits[index].geometricNormal().times(point.facing);
    hits[index].leave(ray, up.x(), up.y(), up.z(), point.origin);
    lit |= 1L << index;
  }

  /** Whether the shading normal is used as it is, rather than reversed. */
  private boolean keepsNormal(Hit hit, Ray ray, TachyonMaterial material) {
    if (normalFixup == 0 || !material.smooth()) {
      return hit.isEnteredBy(ray);
    }
    return normalFixup == 1 ? !hit.isEnteredBy(ray) : hit.cosine(ray) <= 0;
  }

  /** Adds the light of every lamp and of the sky at the queued hits, and empties the queue. */
  void addLighting(Wavefront wavefront, RadianceBuffer radiance) {
    for (int i = 0; lit != 0 && i < rules.lamps().size(); i++) {
      TachyonSettings.Lamp lamp = rules.lamps().get(i);
      aim(wavefront, lamp);
      addLamp(wavefront, lamp.light().color(), castsShadows ? filter(shadows) : shadows.all());
    }
    if (skySamples > 0) {
      addSkylight(wavefront);
    }
    addRadiance(wavefront, radiance);
    lit = 0;
  }

  private void aim(Wavefront wavefront, TachyonSettings.Lamp lamp) {
    shadows.clear();
    Light light = lamp.light();
    Vec3 attenuation = lamp.attenuation();
    boolean uniform =
        lamp.axis() == null && attenuation.x() == 1 && attenuation.y() == 0 && attenuation.z() == 0;
    for (long rest = lit; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      Hit hit = hits[index];
      Ray shadow = shadows.next();
      double distance = light.aim(hit, shadow);
      double cosine = points[index].facing * hit.cosine(shadow);
      double share = uniform || cosine <= 0 ? cosine : cosine * lamp.share(shadow, distance);
      if (share > TachyonIntegrator.MIN_CONTRIBUTION) {
        start(wavefront, index, shadow);
        double weight = share * lightScale;
        shadows.add(index, hit.shortOf(distance), weight, weight, weight);
      }
    }
  }

  /** Moves an aimed ray just off its hit. With a shading normal, it may leave on either side. */
  private void start(Wavefront wavefront, int index, Ray shadow) {
    if (hits[index].isSmooth()) {
      hits[index].leave(wavefront.packet.ray(index), shadow.dx(), shadow.dy(), shadow.dz(), shadow);
    } else {
      shadow.startLike(points[index].origin);
    }
  }

  private void addSkylight(Wavefront wavefront) {
    for (long rest = lit; rest != 0; rest &= rest - 1) {
      aimAtSky(wavefront, Long.numberOfTrailingZeros(rest));
    }
    traceSky();
  }

  /** A hit's directions are a Fibonacci lattice, which one pair of random numbers shifts. */
  private void aimAtSky(Wavefront wavefront, int index) {
    Sampler sampler = context.sampler();
    sampler.draw(wavefront.cameraRays[index], Sampler.FIRST_FREE_PAIR + wavefront.depth);
    Hit hit = hits[index];
    double facing = points[index].facing;
    frame.set(facing * hit.nx(), facing * hit.ny(), facing * hit.nz());
    double weight = 1.0 / skySamples;
    double u = sampler.u();
    frame.polar(1, sampler.v(), 0);
    double cosine = frame.x;
    double sine = frame.y;
    for (int sample = 0; sample < skySamples; sample++) {
      double area = (sample + u) / skySamples;
      double radius = Math.sqrt(area);
      frame.x = radius * cosine;
      frame.y = radius * sine;
      frame.z = Math.sqrt(1 - area);
      frame.toWorld();
      double turned = cosine * GOLDEN_COSINE - sine * GOLDEN_SINE;
      sine = sine * GOLDEN_COSINE + cosine * GOLDEN_SINE;
      cosine = turned;
      skyRays.next().set(0, 0, 0, frame.x, frame.y, frame.z);
      start(wavefront, index, skyRays.next());
      skyRays.add(index, skyDistance, weight, weight, weight);
      if (skyRays.isFull()) {
        traceSky();
      }
    }
  }

  private void traceSky() {
    for (long rest = filter(skyRays); rest != 0; rest &= rest - 1) {
      int at = Long.numberOfTrailingZeros(rest);
      points[skyRays.owner(at)].sky += skyRays.r(at);
    }
    skyRays.clear();
  }

  /**
   * Traces the shadow rays, dims those that cross transparent surfaces, and returns all that
   * arrive.
   */
  private long filter(ShadowQueue shadows) {
    long arriving = shadows.trace();
    for (long rest = anyTransparent ? shadows.all() & ~arriving : 0; rest != 0; rest &= rest - 1) {
      int at = Long.numberOfTrailingZeros(rest);
      double transmittance = transmittance(shadows.ray(at), shadows.distance(at));
      shadows.attenuate(at, transmittance, transmittance, transmittance);
      arriving |= shadows.r(at) > 0 ? rest & -rest : 0;
    }
    return arriving;
  }

  private double transmittance(Ray shadow, double limit) {
    Ray ray = onward.ray(0);
    ray.set(shadow.start(), shadow.direction());
    double share = 1;
    for (double left = limit; share > 0; left -= obstacle[0].distance()) {
      onward.clear();
      onward.add(left);
      if (context.traversal().nearest(onward, obstacle) == 0) {
        break;
      }
      double opacity = ((TachyonMaterial) materials.get(obstacle[0].material())).opacity();
      share *=
          opacity >= 1 - TachyonIntegrator.MIN_CONTRIBUTION ? 0 : shadowFiltering ? 1 - opacity : 1;
      obstacle[0].leave(ray, ray.dx(), ray.dy(), ray.dz(), ray);
    }
    return share;
  }

  private void addLamp(Wavefront wavefront, Rgb light, long arriving) {
    for (long rest = arriving; rest != 0; rest &= rest - 1) {
      int at = Long.numberOfTrailingZeros(rest);
      int index = shadows.owner(at);
      ShadingPoint point = points[index];
      double diffuse = shadows.r(at) * point.diffuse;
      point.red += light.r() * diffuse;
      point.green += light.g() * diffuse;
      point.blue += light.b() * diffuse;
      if (point.phong > 0) {
        double specular =
            lightScale
                * point.phong
                * specular(point, hits[index], wavefront.packet.ray(index), shadows.ray(at));
        point.highlightRed += specular * (point.metal ? point.color[0] : light.r());
        point.highlightGreen += specular * (point.metal ? point.color[1] : light.g());
        point.highlightBlue += specular * (point.metal ? point.color[2] : light.b());
      }
    }
  }

  private void addRadiance(Wavefront wavefront, RadianceBuffer radiance) {
    Rgb skylight = rules.skylight();
    for (long rest = lit; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      ShadingPoint point = points[index];
      double sky = point.sky * point.diffuse;
      wavefront.addRadiance(
          index,
          (point.red + sky * skylight.r()) * point.color[0] + point.highlightRed,
          (point.green + sky * skylight.g()) * point.color[1] + point.highlightGreen,
          (point.blue + sky * skylight.b()) * point.color[2] + point.highlightBlue,
          radiance);
    }
  }

  private double specular(ShadingPoint point, Hit hit, Ray in, Ray toLight) {
    double between = -in.direction().dot(toLight.direction());
    double cosIn = -point.facing * hit.cosine(in);
    double cosOut = point.facing * hit.cosine(toLight);
    double cosine =
        highlight == 3
            ? 2 * cosIn * cosOut - between
            : (cosIn + cosOut) / Math.sqrt(2 + 2 * between);
    if (!(cosine > 0)) {
      return 0;
    }
    return highlight == 2
        ? cosine / (point.size - point.size * cosine + cosine)
        : Powers.of(cosine, point.size);
  }
}
