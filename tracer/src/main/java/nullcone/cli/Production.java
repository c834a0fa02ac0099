package nullcone.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import nullcone.format.Film;
import nullcone.format.SceneException;
import nullcone.image.ContactSheet;
import nullcone.image.PendingFile;
import nullcone.render.Checkpoint;
import nullcone.render.RenderOptions;
import org.jspecify.annotations.Nullable;

/** One run of {@code nullcone render}: a still, or the frames of a film. */
final class Production {
  private final RenderCommand command;
  private final RenderFlags flags;
  private final RenderJob job;
  private final SceneAssets assets = new SceneAssets();

  Production(RenderCommand command, RenderJob job) {
    this.command = command;
    this.job = job;
    flags = command.flags;
  }

  void run(Consumer<Path> used) throws SceneException, IOException {
    try (Film film = job.read(command.film, used.andThen(assets::add))) {
      FilmFlags.Range range = command.film.range(flags, film.frames());
      RenderOptions options = flags.pictureOptions(film.frame(range.first()).image());
      FrameNames names = command.film.isSet() ? FrameNames.of(flags.picture()) : null;
      if (command.checkpoint.file != null || command.cluster.master() != null) {
        // A slip in a name is found before a checkpoint is made, or a cluster started.
        try (Outputs trial = outputs()) {
          trial.tryOut(names == null ? flags.picture() : names.frame(range.last()));
        }
      }
      try (Checkpoint checkpoint = command.checkpoint.open(command, options, assets);
          Cluster cluster = command.cluster.connect(flags, assets)) {
        int reached = checkpoint == null ? 0 : checkpoint.reached(options.image().samples());
        Stats total = null;
        for (int frame = range.first(); frame <= range.last(); frame++) {
          boolean skips = command.film.skipExisting || frame < reached;
          if (names == null || !skips || !names.isWhole(frame)) {
            Path picture = names == null ? flags.picture() : names.frame(frame);
            total = shoot(film, frame, picture, checkpoint, cluster, total);
          }
        }
      }
      if (names != null) {
        finish(names, range);
      }
    }
  }

  private Outputs outputs() throws OutputFile.Failure {
    Outputs outputs = new Outputs(flags);
    assets.all().forEach(outputs::protect);
    if (command.checkpoint.file != null) {
      outputs.reserve(command.checkpoint.file);
    }
    return outputs;
  }

  /** Renders one picture, and returns the statistics of all so far. */
  private Stats shoot(
      Film film,
      int frame,
      Path picture,
      @Nullable Checkpoint checkpoint,
      @Nullable Cluster cluster,
      @Nullable Stats before)
      throws SceneException, IOException {
    try (Outputs outputs = outputs()) {
      if (checkpoint != null) {
        checkpoint.moveTo(frame);
      }
      if (checkpoint != null || command.film.skipExisting) {
        PendingFile.sweep(picture);
        PendingFile.sweep(RenderFlags.beside(picture, ".thumb.png"));
        PendingFile.sweep(RenderFlags.beside(picture, ".partial.png"));
        if (checkpoint != null && flags.stats != null) {
          PendingFile.sweep(flags.stats);
        }
      }
      Stats stats =
          job.run(
                  outputs,
                  new RenderJob.Take(
                      film.frame(frame),
                      picture,
                      checkpoint,
                      cluster == null ? null : cluster.farm(frame),
                      before))
              .stats();
      outputs.commit();
      say(picture + ": " + stats.summary());
      return before == null ? stats : before.plus(stats);
    }
  }

  private void finish(FrameNames names, FilmFlags.Range range) throws IOException {
    int count = range.last() - range.first() + 1;
    if (command.film.contactSheet) {
      SortedMap<Integer, Path> shown = new TreeMap<>();
      for (int place : Film.spread(count, ContactSheet.MOST_FRAMES)) {
        shown.put(range.first() + place - 1, names.frame(range.first() + place - 1));
      }
      try (Outputs outputs = outputs()) {
        OutputFile sheet = outputs.open(names.sheet());
        byte[] page = sheet.write(file -> ContactSheet.toPng(shown));
        sheet.write(page);
        outputs.commit();
      }
      say(names.sheet() + ": " + shown.size() + " frames on one page");
    }
    say(names.pattern() + ": frames " + range.first() + " to " + range.last());
  }

  private void say(String line) {
    if (!flags.quiet) {
      flags.spec.commandLine().getOut().println(line);
    }
  }
}
