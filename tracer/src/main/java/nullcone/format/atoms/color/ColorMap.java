package nullcone.format.atoms.color;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import nullcone.format.text.Messages;
import nullcone.image.CssColors;
import nullcone.image.Rgb;

/** A continuous range of colours, given by evenly spaced sRGB stops. */
public final class ColorMap {
  /** Those with 17 stops are samples of Matplotlib's maps of the same names. */
  private static final Map<String, String> STOPS =
      Map.ofEntries(
          Map.entry("default", "3a1c66 35608d 22938a 6ac860 f6e53c"),
          Map.entry(
              "viridis",
              "440154 48186a 472d7b 424086 3b528b 33638d 2c728e 26818e 21908c 1f9f88 28ae80 3ebc74 5dc963 82d34c abdc32 d5e21a fde725"),
          Map.entry(
              "plasma",
              "0d0887 310596 4c02a1 6600a7 7e03a8 9511a2 a92396 bb3587 cb4778 d9596a e66c5c f07f4f f89441 fdab33 fdc328 f9dd25 f0f921"),
          Map.entry(
              "inferno",
              "000004 0b0724 210c4a 3c0965 57106d 70196e 89226a a32b61 bb3755 d14644 e35932 f1711e f98d0a fcab0f f9ca32 f2e865 fcffa4"),
          Map.entry(
              "magma",
              "000004 0a0822 1d1146 36106a 50127c 691c81 822681 9c2e7f b63779 cf4170 e65163 f5695c fb8761 fea571 fec387 fde0a2 fcfdbf"),
          Map.entry(
              "cividis",
              "00224e 002e6a 1a386f 32436d 434e6c 52596d 61656f 6f7073 7c7b78 8b8778 9b9376 aba072 bbad6c ccba64 ddc958 efd748 fee838"),
          Map.entry(
              "turbo",
              "30123b 4040a1 466be3 4293ff 29bbec 18dcc3 31f299 6bfd64 a3fd3c cced34 edd03a fdae35 fb8022 ec520f d23105 ac1701 7a0403"),
          Map.entry(
              "coolwarm",
              "3b4cc0 4d68d7 6282ea 779af7 8db0fe a3c2fe b8d0f9 ccd9ee dddddd ecd3c5 f4c4ad f7b194 f49a7b ec7f63 de604d cb3e38 b40426"),
          Map.entry("bwr", "0000ff ffffff ff0000"),
          Map.entry("rainbow", "2f4fd8 2f9be8 35c9c0 4cc55a b5d63c f7d038 f58a2e e0312e"),
          Map.entry("jet", "000080 0000ff 0080ff 00ffff 80ff80 ffff00 ff8000 ff0000 800000"),
          Map.entry("hot", "000000 550000 aa0000 ff0000 ff5500 ffaa00 ffff00 ffff80 ffffff"),
          Map.entry("gray", "000000 ffffff"));

  private final List<Integer> stops;
  private final int[] packed;

  private ColorMap(List<Integer> stops) {
    this.stops = List.copyOf(stops);
    packed = stops.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The names of the maps, in alphabetical order. */
  public static List<String> names() {
    return List.copyOf(new TreeSet<>(STOPS.keySet()));
  }

  /**
   * The map that has a name, reversed if the name ends in "_r"; or that runs through a list of
   * colours such as "blue,white,#ff0000", or "blue_white_red" as PyMOL spells it.
   *
   * @throws IllegalArgumentException with a message for the user if the text is neither
   */
  public static ColorMap of(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT).replace("grey", "gray");
    if (name.startsWith("#")
        || name.contains(",")
        || (name.contains("_") && !name.endsWith("_r"))) {
      List<Integer> colors =
          Stream.of(name.split("[,_]", -1)).map(word -> CssColors.parse(word.strip())).toList();
      if (colors.size() < 2 || colors.contains(CssColors.NONE)) {
        throw new IllegalArgumentException(
            "a colour map of your own is two or more colours, such as blue,white,red or #0000ff,#ff0000, not "
                + Messages.quote(text));
      }
      return new ColorMap(colors);
    }
    boolean reversed = name.endsWith("_r");
    String known = STOPS.get(reversed ? name.substring(0, name.length() - 2) : name);
    if (known == null) {
      throw new IllegalArgumentException(
          "there is no colour map "
              + Messages.quote(text)
              + "; "
              + Messages.suggest(name, names()));
    }
    List<Integer> stops = new ArrayList<>();
    for (String hex : known.split(" ", -1)) {
      stops.add(Integer.parseInt(hex, 16));
    }
    if (reversed) {
      Collections.reverse(stops);
    }
    return new ColorMap(stops);
  }

  /** The colour at a level from 0 to 1, as 0xRRGGBB. Levels beyond get the colour of the end. */
  public int at(double level) {
    return Rgb.blend(packed, Math.max(0, Math.min(1, level)));
  }

  public List<Integer> stops() {
    return stops;
  }
}
