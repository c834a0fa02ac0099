package nullcone.benchmarks.races;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that runs races, prints their table and saves it as JSON. */
@Command(
    name = "benchmarks/run peers",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Runs races, with the two sides in turn, and prints their medians and targets.",
    footer = Races.HELP)
public final class Peers implements Callable<Integer> {
  private final Path root = Path.of(System.getProperty("nullcone.root", ".")).toAbsolutePath();

  @Parameters(
      paramLabel = "RACE",
      description = "The races to run. Default: those whose own options are given.")
  List<String> names = new ArrayList<>();

  @Mixin Settings settings = new Settings();

  @Option(names = "--scaling", description = "The same as naming the race scaling.")
  boolean scaling;

  @Option(names = "--spark", description = "The same as naming the race spark.")
  boolean spark;

  @Option(
      names = "--rounds",
      defaultValue = "3",
      description = "The turns that each side takes. Default: ${DEFAULT-VALUE}.")
  int rounds;

  @Option(names = "--json", description = "Default: output/peers.json.")
  Path json = root.resolve("output/peers.json");

  private Peers() {}

  /** Runs the races that the arguments select. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new Peers()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("nullcone-peers");
    try {
      return run(new Programs(root, folder));
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** A race that fails is reported, and the others go on. */
  private int run(Programs programs) throws IOException, InterruptedException {
    Table table = new Table(rounds);
    Races races = new Races(table, programs, settings);
    List<String> selected = selected();
    if (selected.isEmpty() || !races.names().containsAll(selected)) {
      System.err.println("name one or more of these races: " + String.join(", ", races.names()));
      return 2;
    }
    if (rounds < 1) {
      System.err.println("--rounds must be at least 1");
      return 2;
    }
    programs.warmUp();
    int status = 0;
    for (String name : selected) {
      try {
        races.run(name);
      } catch (IOException e) {
        System.err.println("the race " + name + " failed: " + e.getMessage());
        status = 1;
      }
      table.write(json);
    }
    return status;
  }

  private List<String> selected() {
    List<String> selected = new ArrayList<>(names);
    if (names.isEmpty()) {
      select(selected, settings.embree, "embree");
      select(selected, settings.packets, "packets");
      select(selected, settings.povray, "povray", "povray-small");
      select(selected, settings.tachyon, "tachyon", "vmd", "vmd-ao");
      select(selected, settings.blender, "cornell", "field", "agreement", "drink");
      select(selected, settings.pymol, "cartoon", "surface");
      select(selected, settings.sage, "sage");
      select(selected, settings.molecule, "molecule");
    }
    if (scaling) {
      selected.add("scaling");
    }
    if (spark) {
      selected.add("spark");
    }
    return selected;
  }

  private static void select(List<String> selected, @Nullable Object option, String... races) {
    if (option != null) {
      selected.addAll(List.of(races));
    }
  }
}
