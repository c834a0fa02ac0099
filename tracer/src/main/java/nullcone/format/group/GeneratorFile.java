package nullcone.format.group;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nullcone.conformal.Metric;
import nullcone.conformal.group.DiscreteGroup;
import nullcone.conformal.group.Generators;
import nullcone.conformal.mobius.Complex;
import nullcone.conformal.space.Isometry;
import nullcone.conformal.space.Vec4;
import nullcone.format.SceneException;
import nullcone.format.text.Location;
import nullcone.format.text.SourceFile;
import nullcone.format.text.WordReader;

/**
 * A file of generators. Curved Spaces writes 16 numbers for each, which act on row vectors (x, y,
 * z, w). SnapPy writes "% Generators" and a count, and then 16 numbers that act on column vectors
 * (w, x, y, z), or the 8 of a complex 2×2 matrix.
 */
public final class GeneratorFile {
  /** The most generators of a group. */
  public static final int MAX_GENERATORS = 1000;

  private static final Pattern SNAPPY_HEADER =
      Pattern.compile("\\A[\\s\\u00a0\\ufeff]*+%([^\\r\\n]*+)");

  /** A last entry that is this close to 1 says nothing about the curvature. */
  private static final double ONE = 1e-9;

  /** Relations that fail by more than this may show as seams. */
  private static final double VISIBLE_ERROR = 1e-4;

  private final SourceFile source;
  private final List<Double> numbers = new ArrayList<>();
  private final List<Location> places = new ArrayList<>();
  private final boolean snappy;
  private int perMatrix = 16;

  private GeneratorFile(SourceFile source) throws IOException, SceneException {
    this.source = source;
    String text = source.text(16);
    Matcher header = SNAPPY_HEADER.matcher(text);
    snappy = header.find();
    if (snappy && !header.group(1).replace('\u00a0', ' ').strip().equalsIgnoreCase("generators")) {
      throw source.error(
          "a file of SnapPy's generators starts with '% Generators'; write one with M.dirichlet_domain().save(name)");
    }
    if (text.isBlank()) {
      throw source.error("this file is empty");
    }
    WordReader words =
        new WordReader(source, new StringReader(snappy ? text.replace('%', '#') : text));
    words.next();
    int count = snappy ? words.takeCount("the number of generators", 0, MAX_GENERATORS) : 0;
    while (!words.ended()) {
      if (numbers.size() == 16 * MAX_GENERATORS) {
        throw words.error("a group has at most " + MAX_GENERATORS + " generators");
      }
      places.add(words.place());
      numbers.add(words.take("a matrix entry"));
    }
    checkCount(count);
  }

  /** Reads a file's numbers. */
  public static GeneratorFile read(SourceFile source) throws SceneException {
    return source.attempt(() -> new GeneratorFile(source));
  }

  private void checkCount(int count) throws SceneException {
    if (snappy && numbers.size() == 8 * count) {
      perMatrix = 8;
    } else if (snappy && numbers.size() != 16 * count) {
      throw source.error(
          "the count of %d generators needs %d numbers for O(3,1) or %d for SL(2,C), but there are %d"
              .formatted(count, 16 * count, 8 * count, numbers.size()));
    } else if (numbers.size() % 16 != 0) {
      throw source.error(
          places.get(numbers.size() / 16 * 16),
          "the last matrix has only " + numbers.size() % 16 + " of its 16 numbers");
    }
  }

  /** The curvature of the space, from the first matrix that moves the origin. */
  public int curvature() {
    if (snappy) {
      return -1;
    }
    for (int at = 0; at < numbers.size(); at += 16) {
      double last = numbers.get(at + 15);
      if (Math.abs(last - 1) > ONE) {
        return last > 1 ? -1 : 1;
      }
    }
    for (int at = 0; at < numbers.size(); at += 16) {
      if (row(at + 12).xyz().length() > ONE) {
        return 0;
      }
    }
    return 1;
  }

  /** The group, in a space of the file's curvature and of any radius. */
  public DiscreteGroup group(Metric metric) throws SceneException {
    List<Isometry> generators = new ArrayList<>();
    for (int at = 0; at < numbers.size(); at += perMatrix) {
      try {
        generators.add(generator(metric, at));
      } catch (IllegalArgumentException e) {
        throw source.error(places.get(at), String.valueOf(e.getMessage()));
      }
    }
    return group(
        source, places.isEmpty() ? new Location.At(1, 1) : places.get(0), metric, generators);
  }

  /** The group of some generators, with any error or warning at their place in a file. */
  public static DiscreteGroup group(
      SourceFile source, Location place, Metric metric, List<Isometry> generators)
      throws SceneException {
    try {
      DiscreteGroup group = DiscreteGroup.generatedBy(metric, generators);
      if (group.error() > VISIBLE_ERROR * Math.min(group.inradius(), 1)) {
        source.warn(
            place,
            String.format(
                Locale.ROOT,
                "these generators are taken to be rounded, since their cells fit together only to within %.1g; give more digits if seams show",
                group.error()));
      }
      return group;
    } catch (IllegalArgumentException e) {
      throw source.error(place, String.valueOf(e.getMessage()));
    }
  }

  private Isometry generator(Metric metric, int at) {
    if (perMatrix == 8) {
      return Generators.ofMobius(
          metric, complex(at), complex(at + 2), complex(at + 4), complex(at + 6));
    }
    return snappy
        ? Generators.ofColumns(metric, column(at + 1), column(at + 2), column(at + 3), column(at))
        : Generators.ofColumns(metric, row(at), row(at + 4), row(at + 8), row(at + 12));
  }

  private Complex complex(int at) {
    return new Complex(numbers.get(at), numbers.get(at + 1));
  }

  private Vec4 row(int at) {
    return new Vec4(numbers.get(at), numbers.get(at + 1), numbers.get(at + 2), numbers.get(at + 3));
  }

  /** A column whose first entry is w. */
  private Vec4 column(int at) {
    return new Vec4(
        numbers.get(at + 4), numbers.get(at + 8), numbers.get(at + 12), numbers.get(at));
  }
}
