package nullcone.format.atoms.color;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nullcone.image.legend.Legend;

/** The sizes, colours and labels that are settled once for a file, and shared by its frames. */
public final class AtomScales {
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)(?:type[ _]?)?([1-9]\\d{0,8})(?:\\.0*)?");

  /** The palette indices from here on are for names that first appear once the scales are fixed. */
  private static final int LATE_NAMES = 1 << 20;

  private final Map<String, Integer> categories = new HashMap<>();
  private final Set<Integer> taken = new HashSet<>();
  private final Set<String> labels = new HashSet<>();
  private final Set<Legend.Entry> keyEntries = new LinkedHashSet<>();
  private final Map<String, Integer> spread = new HashMap<>();
  private int nextFree;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;
  private ChannelScale channels = ChannelScale.UNSETTLED;
  private double spacing;
  private boolean fixed;

  /** From now on nothing changes them, so that no frame depends on which were read before it. */
  public void fix() {
    fixed = true;
  }

  /** Widens the range of the colour ramp. */
  void include(double from, double to) {
    if (!fixed) {
      least = Math.min(least, from);
      most = Math.max(most, to);
    }
  }

  /** Whether some values lie beyond the ramp by more than a tenth of its range. */
  boolean exceedsRamp(double from, double to) {
    double margin = (most - least) / 10;
    return from <= to && (from < least - margin || to > most + margin);
  }

  /** The value at the start of the colour ramp. */
  double least() {
    return least;
  }

  /** The value at the end of the colour ramp. */
  double most() {
    return most;
  }

  /** The entries of a frame's key together with those of the other frames. */
  public List<Legend.Entry> keyEntries(List<Legend.Entry> inFrame) {
    Set<Legend.Entry> all = fixed ? new LinkedHashSet<>(keyEntries) : keyEntries;
    all.addAll(inFrame);
    return List.copyOf(all);
  }

  /** Colours for some names, spread evenly over a map. They keep their colours in later frames. */
  int[] spread(List<String> names, ColorMap map) {
    int[] colors = new int[names.size()];
    for (int i = 0; i < colors.length; i++) {
      int color = map.at(colors.length == 1 ? 0.5 : i / (colors.length - 1.0));
      colors[i] = spread.getOrDefault(names.get(i), color);
      if (!fixed) {
        spread.put(names.get(i), colors[i]);
      }
    }
    return colors;
  }

  /** The scale of red, green and blue in the file, given the one that a frame needs. */
  public ChannelScale channels(ChannelScale needed) {
    ChannelScale wider = needed.compareTo(channels) > 0 ? needed : channels;
    channels = fixed ? channels : wider;
    return wider;
  }

  /** The labels of a frame together with those of the frames before it. */
  public Set<String> labels(Collection<String> inFrame) {
    Set<String> all = fixed ? new HashSet<>(labels) : labels;
    all.addAll(inFrame);
    return all;
  }

  /**
   * A different colour for each chain or type. A numbered one has the same colour in every file,
   * and named ones take the remaining colours in order.
   */
  public int[] categories(List<String> names) {
    int[] numbers = names.stream().mapToInt(AtomScales::number).toArray();
    int[] colors = new int[numbers.length];
    for (boolean numbered : new boolean[] {true, false}) {
      for (int i = 0; i < colors.length; i++) {
        if (numbered == (numbers[i] >= 0)) {
          colors[i] = ColorMaps.category(index(names.get(i), numbers[i]));
        }
      }
    }
    return colors;
  }

  private static int number(String name) {
    Matcher numbered = NUMBERED.matcher(name);
    return numbered.matches() ? Integer.parseInt(numbered.group(1)) - 1 : -1;
  }

  private int index(String name, int number) {
    Integer known = categories.get(name);
    if (known != null) {
      return known;
    }
    boolean free = number >= 0 && !taken.contains(number);
    if (fixed) {
      return free ? number : LATE_NAMES + Math.floorMod(name.hashCode(), LATE_NAMES);
    }
    while (taken.contains(nextFree)) {
      nextFree++;
    }
    int index = free ? number : nextFree;
    taken.add(index);
    categories.put(name, index);
    return index;
  }

  /** The radius of a particle that has none, as it was first measured. */
  public double spacing(DoubleSupplier measure) {
    double found = spacing > 0 ? spacing : measure.getAsDouble();
    spacing = fixed ? spacing : found;
    return found;
  }
}
