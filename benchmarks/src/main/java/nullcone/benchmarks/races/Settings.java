package nullcone.benchmarks.races;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the races: where their inputs are, and how large they are. */
final class Settings {
  /** Every renderer is given this many threads. */
  static final int THREADS = 2;

  @Option(names = "--scenes", description = "The folder of SPD scenes, as NFF.")
  Path scenes = Path.of("");

  @Option(names = "--embree", description = "embree_whitted.cpp, which is compiled with g++.")
  @Nullable Path embree;

  @Option(names = "--packets", description = "embree_packets.cpp, which is compiled with g++.")
  @Nullable Path packets;

  @Option(names = "--povray", description = "The folder of the SPD scenes, as .pov.gz.")
  @Nullable Path povray;

  @Option(
      names = "--tachyon",
      description = "The folder of Tachyon's example scenes; tachyon-nox must be on PATH.")
  @Nullable Path tachyon;

  @Option(
      names = "--examples",
      split = ",",
      defaultValue = "dna,trypsin4pti,820spheres,teapot",
      description = "Tachyon's examples for vmd and vmd-ao. Default: ${DEFAULT-VALUE}.")
  List<String> examples = List.of();

  @Option(names = "--cycles", description = "The blender program.")
  @Nullable String blender;

  @Option(names = "--sage", description = "A surface plot that SageMath wrote for Tachyon.")
  @Nullable Path sage;

  @Option(names = "--molecule", description = "4hhb.pdb, from the Protein Data Bank.")
  @Nullable Path molecule;

  @Option(names = "--pymol", description = "The pymol program, such as /usr/bin/pymol.")
  @Nullable Path pymol;

  @Option(
      names = "--structures",
      split = ",",
      description = "PDB or mmCIF files for PyMOL's races.")
  List<Path> structures = List.of();

  @Option(
      names = "--baseline",
      defaultValue = "${env:NULLCONE_BASELINE:-15dc4a7}",
      description =
          "The checkout to race against where there is no peer, or a commit to build one from."
              + " Default: NULLCONE_BASELINE, or else 15dc4a7.")
  String baseline = "";

  @Option(
      names = "--size",
      defaultValue = "4096",
      description = "The side of the SPD pictures. Default: ${DEFAULT-VALUE}.")
  int size;

  @Option(
      names = "--tiny",
      description = "Shrink every job, to check the set-up. The figures then mean nothing.")
  boolean tiny;

  /** A picture's side, or a count of things, which --tiny cuts to a multiple of 4. */
  int scaled(int full) {
    return tiny ? Math.max(8, full / 128 * 4) : full;
  }

  /** The flags that shrink a job which otherwise has its scene's own size. */
  List<String> tinySize() {
    return tiny ? List.of("--size", "48x48") : List.of();
  }

  Path spd(String name) {
    return scenes.resolve(name + ".nff").toAbsolutePath();
  }

  static Path file(@Nullable Path value, String option) throws IOException {
    return required(value, option).toAbsolutePath();
  }

  static <T> T required(@Nullable T value, String option) throws IOException {
    if (value == null) {
      throw new IOException("it needs " + option);
    }
    return value;
  }
}
