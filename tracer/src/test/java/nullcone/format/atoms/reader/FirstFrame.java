package nullcone.format.atoms.reader;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nullcone.conformal.Point;
import nullcone.format.ImportOptions;
import nullcone.format.SceneException;
import nullcone.format.SceneFiles;
import nullcone.format.atoms.Atoms;
import nullcone.format.atoms.BrokenFrameException;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.objects.ObjectFormats;
import nullcone.format.text.LineReader;
import nullcone.format.text.SourceFile;

/** The first frame of a file as its reader gives it, with what {@code check} says of the file. */
record FirstFrame(Atoms atoms, int frames, List<String> warnings) {
  static FirstFrame of(Path file, String text)
      throws IOException, SceneException, BrokenFrameException {
    return of(Files.writeString(file, text), ImportOptions.DEFAULT.withFrame(1));
  }

  static FirstFrame of(Path file, ImportOptions options)
      throws IOException, SceneException, BrokenFrameException {
    List<String> warnings = new ArrayList<>();
    int frames = SceneFiles.inspect(file, options, warnings::add).frames();
    SourceFile source = new SourceFile(file, options, used -> {});
    Atoms atoms = new Atoms(source);
    try (LineReader lines = new LineReader(source)) {
      ObjectFormats.trajectory(source).open(source, lines).next(atoms);
    }
    return new FirstFrame(atoms, frames, warnings);
  }

  /** The symbols in order, with a dash for a particle that has no element. */
  String symbols() {
    return IntStream.range(0, atoms.size())
        .map(atoms::element)
        .mapToObj(element -> element == Elements.NONE ? "-" : Elements.symbol(element))
        .collect(Collectors.joining(" "));
  }

  List<Point> positions() {
    return IntStream.range(0, atoms.size()).mapToObj(atoms::position).toList();
  }

  /** The bonds, each as its two atoms' indices. */
  List<String> bonds() {
    return atoms.topology().bonds().all().stream()
        .map(bond -> bond.one() + "-" + bond.other())
        .toList();
  }
}
