package nullcone.render;

import java.util.concurrent.atomic.AtomicLong;
import nullcone.accel.VectorModule;
import nullcone.scene.tachyon.TachyonSettings;

/**
 * Decides when a deferred vector engine starts. Loading and compiling it takes more than a second
 * of one core, and it then saves a few nanoseconds on each box test, so short jobs are faster
 * without it. Both engines give the same bytes, so the change may come in the middle of a picture.
 */
final class VectorStart {
  /** About as many box tests as repay the cost of starting it. */
  private static final double BREAK_EVEN = 4e8;

  /** A render has shown its rate once it has made this many box tests. */
  private static final double SAMPLE = 1e8;

  /** The box tests that a sample usually makes, and those that scattered rays add. */
  private static final double BOXES_PER_SAMPLE = 25;

  private static final double BOXES_PER_SCATTERED_SAMPLE = 40;

  /** Changing over makes Java compile the traversal again, so it takes more to repay. */
  private static final double LATE_BREAK_EVEN = 4 * BREAK_EVEN;

  /**
   * The box tests of all the renders of this process, so that a batch of short ones starts it too.
   */
  private static final AtomicLong BOXES = new AtomicLong();

  /** Those of the current pass, to which its progress refers. */
  private static final AtomicLong PASS_BOXES = new AtomicLong();

  private VectorStart() {}

  /**
   * Starts it at once for a job that is plainly long. That is far cheaper than changing over later.
   */
  static void beforeRender(RenderContext context) {
    RenderOptions options = context.options();
    TachyonSettings tachyon = context.scene().tachyon();
    double skyRays = tachyon == null ? 0 : tachyon.get(TachyonSettings.Setting.SKY_SAMPLES);
    double scattered = options.image().shading().isNoisy() ? 1 : skyRays / 4;
    double samples =
        (double) options.window().width() * options.window().height() * options.image().samples();
    if (samples * (BOXES_PER_SAMPLE + scattered * BOXES_PER_SCATTERED_SAMPLE) >= BREAK_EVEN) {
      start(options);
    }
  }

  /**
   * Counts box tests that have been made.
   *
   * @param progress the fraction of the current pass that is done, or 1 if that is not known
   */
  static void count(RenderOptions options, long boxes, double progress) {
    double total = (double) BOXES.addAndGet(boxes);
    double inPass = (double) (progress < 1 ? PASS_BOXES.addAndGet(boxes) : PASS_BOXES.getAndSet(0));
    boolean muchIsLeft =
        inPass >= SAMPLE && progress > 0 && inPass * (1 - progress) / progress >= LATE_BREAK_EVEN;
    if (muchIsLeft || total >= LATE_BREAK_EVEN) {
      start(options);
    }
  }

  private static void start(RenderOptions options) {
    if (options.engine() == Engine.VECTOR) {
      VectorModule.activateIfFast();
    }
  }
}
