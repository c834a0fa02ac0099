package nullcone.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nullcone.algebra.Multivector;
import nullcone.format.SceneException;
import nullcone.job.BounceText;
import nullcone.job.Json;
import nullcone.render.RenderOptions;
import nullcone.render.Renderer;
import nullcone.scene.Scene;
import nullcone.shading.Bounce;
import nullcone.shading.BounceBlades;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code nullcone trace}. */
@Command(
    name = "trace",
    description = "Show the conformal objects behind each bounce of one pixel's centre ray.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  nullcone trace scenes/pearls.yaml --pixel 600,250",
      "  nullcone trace scene.yaml --size 101x101 --pixel 50,50 --json"
    })
final class TraceCommand implements Callable<Integer> {
  @Option(
      names = "--pixel",
      required = true,
      paramLabel = "X,Y",
      description = "The column and row; 0,0 is top left.")
  String pixel;

  @Option(names = "--json", description = "Report as JSON, with 32 coefficients for each blade.")
  boolean json;

  @Mixin SceneFlags flags;

  @Override
  public Integer call() throws SceneException {
    Scene scene = flags.read();
    RenderOptions options = flags.options(scene.image());
    int width = options.image().width();
    int height = options.image().height();
    Matcher place = Pattern.compile("(\\d{1,9}), *(\\d{1,9})").matcher(pixel);
    if (!place.matches()
        || Integer.parseInt(place.group(1)) >= width
        || Integer.parseInt(place.group(2)) >= height) {
      throw flags.bad(
          "--pixel must be from 0,0 to "
              + (width - 1)
              + ","
              + (height - 1)
              + ", not '"
              + pixel
              + "'");
    }
    List<Bounce> bounces =
        new Renderer(scene, options)
            .trace(Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)));
    PrintWriter out = flags.spec.commandLine().getOut();
    if (json) {
      out.println(
          Json.text(Json.object("bounces", bounces.stream().map(TraceCommand::json).toList())));
    } else if (bounces.isEmpty()) {
      out.println("The ray through pixel " + pixel + " meets nothing.");
    } else {
      for (int i = 0; i < bounces.size(); i++) {
        out.println("Hit " + (i + 1) + ", at depth " + bounces.get(i).depth());
        print(bounces.get(i), out);
      }
    }
    return 0;
  }

  private static Map<String, @Nullable Object> json(Bounce bounce) {
    BounceBlades blades = BounceBlades.of(bounce);
    Multivector refracted = blades.refracted();
    return Json.object(
        "depth", bounce.depth(),
        "line", blades.line().coefficients(),
        "surface", blades.surface().coefficients(),
        "pointPair", blades.meet().coefficients(),
        "pointPairSquared", blades.meetSquared(),
        "tangentPlane", blades.tangentPlane().coefficients(),
        "reflected", blades.reflected().coefficients(),
        "refracted", refracted == null ? null : refracted.coefficients(),
        "point", Json.point(bounce.point()),
        "distance", bounce.distance());
  }

  private static void print(Bounce bounce, PrintWriter out) {
    List<BounceText.Row> rows = BounceText.rows(bounce);
    int width = rows.stream().mapToInt(row -> row.name().length()).reduce(20, Math::max);
    for (BounceText.Row row : rows) {
      out.printf(Locale.ROOT, "  %-" + width + "s %s%n", row.name(), row.words());
      if (row.blade() != null) {
        out.printf(Locale.ROOT, "  %" + width + "s %s%n", "=", row.blade());
      }
    }
    out.println();
  }
}
