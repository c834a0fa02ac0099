package nullcone.benchmarks.races;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The races by name. */
final class Races {
  static final String HELP =
      """

      Races, and the options that they need:
        packets       Embree's packets, to PPM (--scenes, --packets)
        embree        Embree's single rays, to PNG (--scenes, --embree)
        vmd, vmd-ao   Tachyon as VMD calls it, without and with a skylight (--tachyon)
        tachyon       Tachyon at one sample (--tachyon)
        povray        POV-Ray on the seven SPD scenes (--scenes, --povray)
        povray-small  POV-Ray on two smaller pictures (--scenes, --povray)
        cornell       Cycles to the same error in the Cornell box (--cycles)
        field         The same with glass and metal spheres (--cycles)
        agreement     Cycles' pictures of those two scenes (--cycles)
        drink         Cycles' picture of scenes/drink.yaml (--cycles)
        cartoon       PyMOL's ray, through the same camera (--pymol, --structures)
        surface       The same for the molecular surface (--pymol, --structures)
        sets          A union and a difference of 20,000 spheres against their group
        scaling       Threads, AVX2, and ten million spheres (--scenes)
        spark         The cost of rendering through Spark
        denoiser      The cost of denoising a render of 64 samples
        curved        A cloud of spheres in hyperbolic space against flat space
        viewer        From a camera move to the new picture, and the idle load (--molecule)
      Against the baseline:
        sage          A plot from SageMath (--sage)
        molecule      A molecule with the default look, and its error (--molecule)
        apollonian    Checking scenes/apollonian.yaml
        honeycomb     The infinite [4,3,5] honeycomb against its scenes/sphereflake.yaml
        memory        The peak memory for ten million spheres; needs GNU time
        no-glass      Four scenes without glass (--scenes, --molecule)
      """;

  private final Map<String, Race> byName = new LinkedHashMap<>();
  private final Table table;
  private final Programs programs;
  private final Settings settings;
  private @Nullable Programs earlier;

  /** Measures something, and adds its rows to the table. */
  interface Race {
    void run() throws IOException, InterruptedException;
  }

  Races(Table table, Programs programs, Settings settings) {
    this.table = table;
    this.programs = programs;
    this.settings = settings;
    EmbreeRace embree = new EmbreeRace(table, programs, settings);
    TachyonRace tachyon = new TachyonRace(table, programs, settings);
    PovRayRace povray = new PovRayRace(table, programs, settings);
    CyclesRace cycles = new CyclesRace(table, programs, settings);
    PymolRace pymol = new PymolRace(table, programs, settings);
    byName.put("packets", embree::packets);
    byName.put("embree", embree::singleRays);
    byName.put("vmd", tachyon::asVmd);
    byName.put("vmd-ao", tachyon::asVmdWithOcclusion);
    byName.put("tachyon", tachyon::oneSample);
    byName.put("povray", povray::large);
    byName.put("povray-small", povray::small);
    byName.put("cornell", () -> cycles.equalNoise("cornell", ">= 1.6"));
    byName.put("field", () -> cycles.equalNoise("field", ""));
    byName.put("agreement", cycles::agreement);
    byName.put("drink", cycles::drink);
    byName.put("cartoon", () -> pymol.run("cartoon"));
    byName.put("surface", () -> pymol.run("surface"));
    byName.put("sets", new SetOperationRace(table, programs, settings)::run);
    byName.put("scaling", new ScalingRace(table, programs, settings)::run);
    byName.put("spark", new SparkRace(table, programs, settings)::run);
    byName.put("denoiser", new DenoiserRace(table, programs, settings)::run);
    byName.put("viewer", new ViewerRace(table, programs, settings)::run);
    CurvedRace curved = new CurvedRace(table, programs, settings);
    byName.put("curved", curved::spheres);
    byName.put("honeycomb", () -> curved.honeycomb(earlier()));
    byName.put("sage", () -> baseline().sage());
    byName.put("molecule", () -> baseline().molecule());
    byName.put("apollonian", () -> baseline().apollonian());
    byName.put("memory", () -> baseline().memory());
    byName.put("no-glass", () -> baseline().withoutGlass());
  }

  List<String> names() {
    return List.copyOf(byName.keySet());
  }

  void run(String name) throws IOException, InterruptedException {
    Objects.requireNonNull(byName.get(name), name).run();
  }

  private BaselineRace baseline() throws IOException, InterruptedException {
    return new BaselineRace(table, programs, earlier(), settings);
  }

  /** The baseline is only built if a race needs it. */
  private Programs earlier() throws IOException, InterruptedException {
    if (earlier == null) {
      Programs found = programs.of(Baseline.checkout(settings.baseline, programs));
      found.warmUp();
      earlier = found;
    }
    return earlier;
  }
}
