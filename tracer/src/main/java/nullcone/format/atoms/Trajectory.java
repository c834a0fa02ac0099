package nullcone.format.atoms;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import nullcone.format.SceneException;
import nullcone.format.atoms.color.AtomScales;
import nullcone.format.atoms.color.ChannelScale;
import nullcone.format.builder.ImportedModel;
import nullcone.format.text.LineReader;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the frames of a file. Broken frames are left out with a warning, and not counted.
 */
public final class Trajectory implements Closeable {
  /** To say how many frames a still leaves out, at most about this many more records are read. */
  private static final long MOST_COUNTED = 200_000;

  private static final Location TOP = new Location.At(1, 1);

  /** One frame, and the number of frames that were counted in its file. */
  public record Still(ImportedModel model, int frames) {}

  private record Frame(Atoms atoms, int frames) {}

  private final SourceFile source;
  private final ReadRequest request;
  private final AtomScales scales;
  private final LineReader lines;
  private final TrajectoryReader reader;
  private @Nullable BrokenFrameException firstBroken;
  private @Nullable Atoms latest;
  private int passed;
  private int firstWithAtoms;
  private int empty;
  private long records;
  private boolean latestIsEmpty;
  private boolean warnedOfEnd;

  Trajectory(SourceFile file, TrajectoryReader.Opener opener, AtomScales scales)
      throws IOException, SceneException {
    this(file, opener, ReadRequest.of(List.of(file.options())), scales);
  }

  private Trajectory(
      SourceFile file, TrajectoryReader.Opener opener, ReadRequest request, AtomScales scales)
      throws IOException, SceneException {
    this.request = request;
    source = file.lenient();
    this.scales = scales;
    lines = new LineReader(source);
    try {
      reader = opener.open(source, lines);
    } catch (IOException | SceneException e) {
      lines.close();
      throw e;
    }
  }

  /**
   * Reads the one frame that the options name.
   *
   * @param countAll whether to read on to the end of the file, to count its frames
   */
  public static Still still(SourceFile source, TrajectoryReader.Opener opener, boolean countAll)
      throws IOException, SceneException {
    Frame frame = frame(source, opener, ReadRequest.of(List.of(source.options())), countAll);
    Atoms atoms = frame.atoms;
    return new Still(atoms.size() == 0 ? atoms.finishEmpty() : atoms.finish(true), frame.frames);
  }

  /** Reads the one frame that the options name, for several uses, without drawing it. */
  public static Atoms atoms(SourceFile source, TrajectoryReader.Opener opener, ReadRequest request)
      throws IOException, SceneException {
    return frame(source, opener, request, false).atoms;
  }

  private static Frame frame(
      SourceFile source, TrajectoryReader.Opener opener, ReadRequest request, boolean countAll)
      throws IOException, SceneException {
    AtomScales scales = new AtomScales();
    try (Trajectory trajectory = new Trajectory(source, opener, request, scales)) {
      Atoms atoms = trajectory.read(source.options().frame());
      boolean isEmpty = trajectory.latestIsEmpty;
      boolean counted = trajectory.countOn(countAll);
      if (atoms.colors().isUnsettled()
          && trajectory.mayHaveOthers(counted)
          && source.isRegularFile()) {
        settleChannels(source, opener, scales);
      }
      trajectory.warnOfOtherFrames(isEmpty, counted);
      if (!isEmpty) {
        atoms.settle();
      }
      return new Frame(atoms, trajectory.passed);
    }
  }

  private boolean mayHaveOthers(boolean counted) {
    return passed > 1 || !counted;
  }

  /** Reads frames until one shows whether red, green and blue run to 1 or to 255. */
  static void settleChannels(SourceFile source, TrajectoryReader.Opener opener, AtomScales scales)
      throws IOException, SceneException {
    try (Trajectory trajectory = new Trajectory(source, opener, new AtomScales())) {
      ChannelScale scale = ChannelScale.UNSETTLED;
      while (scale == ChannelScale.UNSETTLED && trajectory.advance(true)) {
        scale = scales.channels(Objects.requireNonNull(trajectory.latest).colors().scale());
      }
    }
  }

  /** Counts as many more frames as the warnings need. Returns whether it reached the end. */
  private boolean countOn(boolean all) throws IOException, SceneException {
    // The last frame of a truncated PDB file can look whole, so the cut must be reported.
    boolean skip = source.options().frameChosen() && !source.isTruncated();
    long limit = skip ? 0 : records + MOST_COUNTED;
    while (all || firstWithAtoms == 0 || records < limit) {
      if (!advance(false)) {
        return true;
      }
    }
    return false;
  }

  private void warnOfOtherFrames(boolean isEmpty, boolean counted) {
    String name = reader.frameName();
    if (isEmpty) {
      source.warnOnce(
          TOP,
          name
              + " "
              + source.options().frame()
              + " has no atoms, so nothing is drawn; the first with atoms is "
              + name
              + " "
              + firstWithAtoms);
    } else if (passed > 1 && !source.options().frameChosen()) {
      source.warnOnce(
          TOP,
          "the file has "
              + (counted ? "" : "at least ")
              + passed
              + " "
              + name
              + "s, and only the first is drawn; choose one with --frame N, or render them all with --frames all");
    }
  }

  /** The number of frames that have been read or skipped. */
  int passed() {
    return passed;
  }

  /** The number of the first frame that has atom records, among those passed. */
  int firstWithAtoms() {
    return firstWithAtoms;
  }

  /** Skips to the end of the file, with a warning if some frames have no atoms. */
  void skipAll() throws IOException, SceneException {
    countOn(true);
    if (empty > 0) {
      source.warnOnce(
          TOP,
          empty
              + " of the "
              + passed
              + " "
              + reader.frameName()
              + "s "
              + (empty == 1 ? "has no atoms, and is" : "have no atoms, and are")
              + " drawn empty");
    }
  }

  /** Reads a frame that has not been passed yet. */
  Atoms read(int number) throws IOException, SceneException {
    while (passed < number) {
      if (!advance(passed == number - 1)) {
        throw source.noSuchFrame(number, passed);
      }
    }
    return Objects.requireNonNull(latest);
  }

  /** Moves past the next whole frame, or returns false at the end of a file that has atoms. */
  private boolean advance(boolean keep) throws IOException, SceneException {
    while (true) {
      latest = keep ? new Atoms(source, request, scales) : null;
      try {
        int count = reader.next(latest);
        if (count == TrajectoryReader.END) {
          end();
          return false;
        }
        passed++;
        // An empty frame counts as a record, so that a file of them is not counted to its end.
        records += Math.max(1, count);
        latestIsEmpty = count == 0;
        empty += latestIsEmpty ? 1 : 0;
        firstWithAtoms = firstWithAtoms == 0 && count > 0 ? passed : firstWithAtoms;
        return true;
      } catch (BrokenFrameException e) {
        leaveOut(e);
      }
    }
  }

  private void leaveOut(BrokenFrameException broken) {
    firstBroken = firstBroken == null ? broken : firstBroken;
    warnedOfEnd |= broken.atEnd();
    source.warnPerLine(
        broken.place(),
        broken.getMessage()
            + (broken.atEnd()
                ? ", so the last "
                    + reader.frameName()
                    + " is left out; the simulation may still be writing it"
                : ", so this " + reader.frameName() + " is left out and not numbered"));
  }

  private void end() throws SceneException {
    if (firstWithAtoms == 0) {
      if (source.isTruncated()) {
        throw source.error("the compressed file is cut short");
      }
      throw firstBroken == null
          ? source.noSuchFrame(1, 0)
          : source.error(firstBroken.place(), String.valueOf(firstBroken.getMessage()));
    }
    if (!warnedOfEnd) {
      warnIfTruncated(source, lines);
    }
  }

  public static void warnIfTruncated(SourceFile source, Location end) {
    if (source.isTruncated()) {
      source.warnOnce(
          end, "the compressed file is cut short; only what comes before the cut is read");
    }
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  /** The style in which the first frame of a file is drawn unless the user chooses one. */
  public static String preferredStyle(SourceFile source, TrajectoryReader.Opener opener)
      throws IOException, SceneException {
    try (Trajectory trajectory = new Trajectory(source, opener, new AtomScales())) {
      return trajectory.read(1).preferredStyle();
    }
  }
}
