package nullcone.shading.integrator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import nullcone.accel.RayPacket;
import nullcone.accel.Traversal;
import nullcone.scene.Fog;
import nullcone.scene.ImageSettings;
import nullcone.scene.Scene;
import nullcone.scene.Shading;
import nullcone.scene.tachyon.TachyonSettings;
import nullcone.shading.Bounce;
import nullcone.shading.medium.MediumTracker;
import nullcone.shape.Hit;
import nullcone.shape.Kernels;
import nullcone.shape.Ray;
import org.jspecify.annotations.Nullable;

/**
 * Traces the ray trees of a packet together, a wavefront at a time, so that rays which run alike
 * stay so. Each hit may send on a mirror ray and one that goes through.
 */
public abstract class WavefrontIntegrator implements Integrator {
  final Kernels kernels;
  final Hit[] hits = Hit.array(RayPacket.CAPACITY);

  private final Traversal traversal;
  private final RayCounter counter;
  private final Wavefront first;
  private final @Nullable MediumTracker media;
  final @Nullable Fog fog;
  private final Deque<Wavefront> waiting = new ArrayDeque<>();
  private final Deque<Wavefront> spare = new ArrayDeque<>();

  /** An integrator that leaves transparent surfaces to its own rules. */
  WavefrontIntegrator(Context context) {
    this(context, null, null);
  }

  /** An integrator whose rays know which solids they are inside. */
  WavefrontIntegrator(Context context, @Nullable MediumTracker media, @Nullable Fog fog) {
    this.fog = fog;
    this.media = media;
    first = new Wavefront(media != null);
    traversal = context.traversal();
    counter = context.counter();
    kernels = traversal.kernels();
  }

  /** Makes each thread's integrator. The threads share the visibility grid, if there is one. */
  record Factory(Scene scene, ImageSettings image, @Nullable VisibilityGrid grid)
      implements Function<Context, Integrator> {
    @Override
    public WavefrontIntegrator apply(Context context) {
      TachyonSettings rules = scene.tachyon();
      return (rules != null && image.shading() == Shading.CLASSIC)
          ? new TachyonIntegrator(scene, rules, image.depth(), context)
          : new ClassicIntegrator(scene, image, grid, context);
    }
  }

  /** The integrator that classic shading uses for a scene, with a ray for every shadow. */
  public static WavefrontIntegrator of(Scene scene, ImageSettings image, Context context) {
    return new Factory(scene, image, null).apply(context);
  }

  /**
   * Adds what a wavefront sees, given the mask of its {@link #hits}, and fills its two children.
   */
  abstract void shade(
      Wavefront wavefront,
      long found,
      Wavefront mirrored,
      Wavefront through,
      RadianceBuffer radiance);

  @Override
  public final void trace(RayPacket cameraRays, RadianceBuffer radiance) {
    first.start(cameraRays);
    counter.addPrimary(cameraRays, advance(first, radiance));
    while (!waiting.isEmpty()) {
      Wavefront wavefront = waiting.pop();
      advance(wavefront, radiance);
      spare.push(wavefront);
    }
  }

  /** Traces one ray just as {@link #trace} does, and records every hit of its tree. */
  public final List<Bounce> follow(RayPacket cameraRays) {
    List<Bounce> bounces = new ArrayList<>();
    RadianceBuffer radiance = new RadianceBuffer(null);
    Ray mirror = new Ray();
    first.start(cameraRays);
    waiting.push(first);
    while (!waiting.isEmpty() && bounces.size() < Bounce.MOST) {
      Wavefront wavefront = waiting.pop();
      long refractions = counter.refraction;
      if (advance(wavefront, radiance) != 0) {
        Ray ray = wavefront.packet.ray(0);
        kernels.reflect(ray, hits[0], mirror);
        Ray through = counter.refraction > refractions ? waiting.element().packet.ray(0) : null;
        bounces.add(Bounce.of(wavefront.depth, ray, hits[0], mirror, through));
      }
    }
    return bounces;
  }

  /** Traces a wavefront and leaves its children waiting. Returns the rays that hit. */
  private long advance(Wavefront wavefront, RadianceBuffer radiance) {
    long found =
        media == null
            ? traversal.nearest(wavefront.packet, hits)
            : media.trace(wavefront.packet, wavefront.depth == 1, hits, wavefront.stacks);
    if (fog != null) {
      wavefront.addFog(fog, found, hits, traversal.range(), radiance);
    }
    if (media != null) {
      absorb(wavefront, found);
    }
    if (wavefront.depth == 1) {
      radiance.recordFirstHits(wavefront.packet, hits, found);
    }
    Wavefront mirrored = child(wavefront);
    Wavefront through = child(wavefront);
    shade(wavefront, found, mirrored, through, radiance);
    counter.reflection += queue(mirrored);
    counter.refraction += queue(through);
    return found;
  }

  /** Attenuates each ray by its medium, over the way to its hit. */
  private void absorb(Wavefront wavefront, long found) {
    for (int i = 0; i < wavefront.packet.size(); i++) {
      if (!wavefront.stacks[i].isEmpty()) {
        wavefront.absorb(i, (found >>> i & 1) == 0 ? traversal.range() : hits[i].distance());
      }
    }
  }

  private Wavefront child(Wavefront parent) {
    Wavefront child = spare.isEmpty() ? new Wavefront(media != null) : spare.pop();
    child.follow(parent);
    return child;
  }

  private int queue(Wavefront wavefront) {
    (wavefront.packet.size() > 0 ? waiting : spare).push(wavefront);
    return wavefront.packet.size();
  }
}
