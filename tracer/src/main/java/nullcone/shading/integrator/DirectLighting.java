package nullcone.shading.integrator;

import nullcone.accel.RayPacket;
import nullcone.conformal.Vec3;
import nullcone.image.Rgb;
import nullcone.scene.Camera;
import nullcone.scene.Finish;
import nullcone.scene.Gradient;
import nullcone.scene.ImageSettings;
import nullcone.scene.Light;
import nullcone.scene.Occlusion;
import nullcone.scene.Projection;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.scene.Texture;
import nullcone.shading.Frame;
import nullcone.shading.Sampler;
import nullcone.shading.light.CurvedLight;
import nullcone.shading.light.DistantLight;
import nullcone.shape.Geometry;
import nullcone.shape.Hit;
import nullcone.shape.Ray;
import org.jspecify.annotations.Nullable;

/** The emitted, ambient and direct light at a wavefront's hits. */
final class DirectLighting {
  private static final int SIZE = RayPacket.CAPACITY;

  /** With dark edges, a surface fades to black once the cosine to the eye is less than this. */
  private static final double EDGE_COSINE = 0.45;

  private final boolean darkEdges;
  private final Geometry geometry;
  private final Gradient ambient;
  private final Light[] lights;

  /** Whether light travels along geodesics, and whether a tiling turns the ambient light. */
  private final boolean bent;

  private final boolean turnsAmbient;

  private final Scene scene;

  /** Whether every camera ray is a geodesic from the eye through nothing but air. */
  private final boolean eyeIsClear;

  private final CurvedLight curved = new CurvedLight();

  private final Hit[] hits;
  private final double[] unlit = new double[3];

  /** With ambient occlusion, the lights are dimmed and those with a width cast soft shadows. */
  private final @Nullable AmbientOcclusion occlusion;

  /** If there is a grid, it shades the ambient light and the first light, in place of rays. */
  private final @Nullable VisibilityLookup visibility;

  private final double strength;
  private final @Nullable DistantLight[] suns;
  private final Sampler sampler;
  private final Frame frame = new Frame();

  /** The mask of the queued hits, and the shading data of each. */
  private long lit;

  private final ShadingPoint[] points = new ShadingPoint[SIZE];

  /** The shadow rays to one light, weighted by its fall-off, and the cosine of each. */
  private final ShadowQueue shadows;

  private final double[] cosines = new double[SIZE];

  /** A hit's colours, the side that it is seen from, and its mirror ray's direction. */
  private static final class ShadingPoint {
    final double[] color = new double[3];
    Rgb highlight = Rgb.BLACK;
    double shininess;
    boolean hasHighlight;

    /** A ray that leaves the lit side, from where all the hit's shadow rays start. */
    final Ray origin = new Ray();

    double facing;

    /** The fraction of the first light that arrives, by the visibility grid. */
    double unshadowed;

    double mirrorX;
    double mirrorY;
    double mirrorZ;
  }

  DirectLighting(
      Scene scene,
      ImageSettings image,
      @Nullable VisibilityGrid grid,
      Integrator.Context context,
      Hit[] hits) {
    shadows = new ShadowQueue(context, image.look().tintedShadows());
    sampler = context.sampler();
    this.hits = hits;
    Occlusion settings = image.look().occlusion();
    occlusion =
        image.shading() == Shading.AO ? new AmbientOcclusion(scene, image.look(), context) : null;
    strength = occlusion == null ? 1 : settings.direct();
    darkEdges = scene.lighting().illustration() != null;
    geometry = scene.geometry();
    ambient = occlusion == null ? scene.lighting().ambient() : Gradient.of(Rgb.BLACK);
    lights = scene.lighting().lights().toArray(new Light[0]);
    visibility = VisibilityLookup.of(grid, lights, context);
    bent = !scene.space().isOrdinary();
    Camera camera = scene.camera();
    boolean pinhole = camera.aperture() == 0 && camera.projection() != Projection.ORTHOGRAPHIC;
    this.scene = scene;
    eyeIsClear = bent && pinhole && context.media() == null;
    turnsAmbient = scene.space().domain() != null && Backgrounds.uniform(ambient) == null;
    suns = new DistantLight[lights.length];
    for (int i = 0; occlusion != null && i < lights.length; i++) {
      suns[i] = lights[i] instanceof Light.Directional light ? new DistantLight(light) : null;
    }
    for (int i = 0; i < SIZE; i++) {
      points[i] = new ShadingPoint();
    }
  }

  /**
   * Adds a hit's emitted and ambient light, and queues it for {@link #addLighting}.
   *
   * @param mirror the reflected ray; it matters only if the finish has highlights
   */
  void add(Wavefront wavefront, int index, Finish finish, Ray mirror, RadianceBuffer radiance) {
    Rgb own = finish.emission();
    Texture texture = finish.diffuse();
    if (texture == null) {
      wavefront.addRadiance(index, own.r(), own.g(), own.b(), radiance);
      return;
    }
    Hit hit = hits[index];
    ShadingPoint point = points[index];
    double[] color = point.color;
    texture.at(geometry, hit, color);
    if (darkEdges) {
      darken(color, Math.abs(hit.cosine(wavefront.packet.ray(index))));
    }
    double facing = hit.facing(wavefront.packet.ray(index));
    if (turnsAmbient) {
      Vec3 normal = wavefront.packet.ray(index).worldNormal(hit);
      ambient.toward(facing * normal.x(), facing * normal.y(), facing * normal.z(), unlit);
    } else {
      ambient.toward(facing * hit.nx(), facing * hit.ny(), facing * hit.nz(), unlit);
    }
    double open = 1;
    if (visibility != null) {
      visibility.read(hit, facing);
      open = visibility.sky();
      point.unshadowed = visibility.light();
    }
    wavefront.addRadiance(
        index,
        own.r() + open * color[0] * unlit[0],
        own.g() + open * color[1] * unlit[1],
        own.b() + open * color[2] * unlit[2],
        radiance);
    if (occlusion != null) {
      occlusion.add(wavefront, index, hit, facing, color);
    }
    point.highlight = finish.highlight();
    point.hasHighlight = !point.highlight.isBlack();
    Vec3 up = hit.geometricNormal().times(facing);
    hit.leave(wavefront.packet.ray(index), up.x(), up.y(), up.z(), point.origin);
    point.shininess = finish.shininess();
    point.facing = facing;
    point.mirrorX = mirror.dx();
    point.mirrorY = mirror.dy();
    point.mirrorZ = mirror.dz();
    lit |= 1L << index;
  }

  /** Dims a colour gently as its surface turns from the eye, and then steeply at the silhouette. */
  private static void darken(double[] color, double cosine) {
    double edge = Math.min(1, cosine / EDGE_COSINE);
    double factor = edge * edge * (0.2 + 0.8 * cosine);
    color[0] *= factor;
    color[1] *= factor;
    color[2] *= factor;
  }

  /** Adds every light's contribution at the queued hits, and empties the queue. */
  void addLighting(Wavefront wavefront, RadianceBuffer radiance) {
    for (int i = 0; lit != 0 && i < lights.length; i++) {
      if (i == 0 && visibility != null) {
        aimUnblocked(lights[i]);
        addRadiance(wavefront, lights[i].color(), shadows.all(), radiance);
      } else if (wavefront.depth == 1 && isHeadlight(lights[i])) {
        aimBack(wavefront, lights[i]);
        addRadiance(wavefront, lights[i].color(), shadows.all(), radiance);
      } else {
        aimShadows(wavefront, lights[i], suns[i]);
        addRadiance(wavefront, lights[i].color(), shadows.trace(), radiance);
      }
    }
    if (occlusion != null && lit != 0) {
      occlusion.addLighting(wavefront, radiance);
    }
    lit = 0;
  }

  /** Queues rays to a light whose shadows the visibility grid has already given. */
  private void aimUnblocked(Light light) {
    shadows.clear();
    for (long rest = lit; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      double distance = light.aim(hits[index], shadows.next());
      double cosine = points[index].facing * hits[index].cosine(shadows.next());
      if (cosine > 0) {
        double weight = points[index].unshadowed;
        cosines[shadows.add(index, distance, weight, weight, weight)] = cosine;
      }
    }
  }

  private boolean isHeadlight(Light light) {
    return eyeIsClear
        && light instanceof Light.Positional point
        && point.position().equals(scene.camera().from());
  }

  /**
   * Saves the shadow rays to a headlight: they would retrace the camera's, which nothing has
   * blocked.
   */
  private void aimBack(Wavefront wavefront, Light light) {
    shadows.clear();
    for (long rest = lit; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      Hit hit = hits[index];
      Ray ray = wavefront.packet.ray(index);
      shadows.next().set(hit.x(), hit.y(), hit.z(), -ray.dx(), -ray.dy(), -ray.dz());
      double cosine = -points[index].facing * hit.cosine(ray);
      if (cosine > 0) {
        double weight = strength * light.fallOff(ray.geodesicState().metric().sine(hit.distance()));
        cosines[shadows.add(index, hit.distance(), weight, weight, weight)] = cosine;
      }
    }
  }

  private void aimShadows(Wavefront wavefront, Light light, @Nullable DistantLight sun) {
    shadows.clear();
    for (long rest = lit; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      Hit hit = hits[index];
      Ray shadow = shadows.next();
      double distance = light.aim(hit, shadow);
      if (sun != null) {
        sampler.draw(
            wavefront.cameraRays[index], Sampler.FIRST_FREE_PAIR + 2 * wavefront.depth + 1);
        sun.aim(sampler.u(), sampler.v(), frame);
        shadow.set(hit.x(), hit.y(), hit.z(), frame.x, frame.y, frame.z);
      }
      Ray ray = wavefront.packet.ray(index);
      if (bent) {
        distance = curved.aim(light, scene, ray, hit, shadow);
      }
      double cosine = points[index].facing * hit.cosine(shadow);
      if (cosine > 0 && !(hit.isSmooth() && hit.crosses(ray, shadow))) {
        if (points[index].origin.startsInGap()) {
          hit.leave(ray, shadow.dx(), shadow.dy(), shadow.dz(), shadow);
        } else {
          shadow.startLike(points[index].origin);
        }
        double weight = strength * (bent ? curved.fallOff() : light.fallOff(distance));
        int at = shadows.add(index, hit.shortOf(distance), weight, weight, weight);
        cosines[at] = cosine;
        wavefront.immerse(index, shadows, at);
      }
    }
  }

  private void addRadiance(Wavefront wavefront, Rgb light, long reaching, RadianceBuffer radiance) {
    for (long rest = reaching; rest != 0; rest &= rest - 1) {
      int at = Long.numberOfTrailingZeros(rest);
      ShadingPoint point = points[shadows.owner(at)];
      double diffuse = cosines[at] * (1 / Math.PI);
      double specular = point.hasHighlight ? specular(point, shadows.ray(at)) : 0;
      wavefront.addRadiance(
          shadows.owner(at),
          light.r() * shadows.r(at) * (diffuse * point.color[0] + specular * point.highlight.r()),
          light.g() * shadows.g(at) * (diffuse * point.color[1] + specular * point.highlight.g()),
          light.b() * shadows.b(at) * (diffuse * point.color[2] + specular * point.highlight.b()),
          radiance);
    }
  }

  private static double specular(ShadingPoint point, Ray shadow) {
    double cosine =
        point.mirrorX * shadow.dx() + point.mirrorY * shadow.dy() + point.mirrorZ * shadow.dz();
    return cosine > 0 ? Powers.of(cosine, point.shininess) : 0;
  }
}
