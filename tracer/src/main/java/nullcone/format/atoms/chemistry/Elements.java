package nullcone.format.atoms.chemistry;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import nullcone.format.atoms.color.ColorMaps;

/** The chemical elements, by atomic number. 0 stands for none. */
public final class Elements {
  public static final int NONE = 0;

  private static final List<String> SYMBOLS =
      words(
          """
          ? H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge
          As Se Br Kr Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm
          Eu Gd Tb Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U
          Np Pu Am Cm Bk Cf Es Fm Md No Lr Rf Db Sg Bh Hs Mt Ds Rg Cn Nh Fl Mc Lv Ts Og
          """);

  /** One more than the largest atomic number. */
  public static final int COUNT = SYMBOLS.size();

  private static final List<String> NAMES =
      words(
          """
          ? hydrogen helium lithium beryllium boron carbon nitrogen oxygen fluorine neon sodium
          magnesium aluminium silicon phosphorus sulfur chlorine argon potassium calcium scandium
          titanium vanadium chromium manganese iron cobalt nickel copper zinc gallium germanium
          arsenic selenium bromine krypton rubidium strontium yttrium zirconium niobium molybdenum
          technetium ruthenium rhodium palladium silver cadmium indium tin antimony tellurium
          iodine xenon caesium barium lanthanum cerium praseodymium neodymium promethium samarium
          europium gadolinium terbium dysprosium holmium erbium thulium ytterbium lutetium hafnium
          tantalum tungsten rhenium osmium iridium platinum gold mercury thallium lead bismuth
          polonium astatine radon francium radium actinium thorium protactinium uranium neptunium
          plutonium americium curium berkelium californium einsteinium fermium mendelevium
          nobelium lawrencium rutherfordium dubnium seaborgium bohrium hassium meitnerium
          darmstadtium roentgenium copernicium nihonium flerovium moscovium livermorium
          tennessine oganesson
          """);

  private static final List<String> NONMETALS =
      words("H He B C N O F Ne Si P S Cl Ar As Se Br Kr Te I Xe At Rn");

  /** Beyond lawrencium, symbols in capitals (SG, HS, NH, OG) are atom names instead. */
  private static final int LAST_IN_ANY_CASE = 103;

  /** In picometres, after Cordero and others (2008). */
  private static final int[] COVALENT = {
    75, 31, 28, 128, 96, 84, 76, 71, 66, 57, 58, 166, 141, 121, 111, 107, 105, 102, 106, 203, 176,
    170, 160, 153, 139, 139, 132, 126, 124, 132, 122, 122, 120, 119, 120, 120, 116, 220, 195, 190,
    175, 164, 154, 147, 146, 142, 139, 145, 144, 142, 139, 139, 138, 139, 140, 244, 215, 207, 204,
    203, 201, 199, 198, 198, 196, 194, 192, 192, 189, 190, 187, 187, 175, 170, 162, 151, 144, 141,
    136, 136, 132, 145, 146, 148, 140, 150, 150, 260, 221, 215, 206, 200, 196, 190, 187, 180, 169
  };

  /** Van der Waals radii in picometres, after Bondi (1964). The rest are taken as 200. */
  private static final Map<String, Integer> CONTACT =
      table(
          "H 120 HE 140 LI 182 B 192 C 170 N 155 O 152 F 147 NE 154 NA 227 MG 173 AL 184 SI 210 P 180"
              + " S 180 CL 175 AR 188 K 275 CA 231 NI 163 CU 140 ZN 139 GA 187 AS 185 SE 190 BR 185"
              + " KR 202 PD 163 AG 172 CD 158 IN 193 SN 217 TE 206 I 198 XE 216 PT 175 AU 166 HG 155"
              + " TL 196 PB 202 U 186");

  /** The customary CPK colours from hydrogen on, as Jmol has them. */
  private static final int[] COLORS =
      words(
              """
          f0f0f0 d9ffff cc80ff c2ff00 ffb5b5 909090 3050f8 ff0d0d 90e050 b3e3f5 ab5cf2 8aff00
          bfa6a6 f0c8a0 ff8000 ffff30 1ff01f 80d1e3 8f40d4 3dff00 e6e6e6 bfc2c7 a6a6ab 8a99c7
          9c7ac7 e06633 f090a0 50d050 c88033 7d80b0 c28f8f 668f8f bd80e3 ffa100 a62929 5cb8d1
          702eb0 00ff00 94ffff 94e0e0 73c2c9 54b5b5 3b9e9e 248f8f 0a7d8c 006985 c0c0c0 ffd98f
          a67573 668080 9e63b5 d47a00 940094 429eb0 57178f 00c900 70d4ff ffffc7 d9ffc7 c7ffc7
          a3ffc7 8fffc7 61ffc7 45ffc7 30ffc7 1fffc7 00ff9c 00e675 00d452 00bf38 00ab24 4dc2ff
          4da6ff 2194d6 267dab 266696 175487 d0d0e0 ffd123 b8b8d0 a6544d 575961 9e4fb5 ab5c00
          754f45 428296 420066 007d00 70abfa 00baff 00a1ff 008fff 0080ff 006bff 545cf2 785ce3
          8a4fe3 a136d4 b31fd4 b31fba b30da6 bd0d87 c70066
          """)
          .stream()
          .mapToInt(hex -> Integer.parseInt(hex, 16))
          .toArray();

  private static final Map<String, Integer> BY_SYMBOL = new HashMap<>(Map.of("D", 1, "T", 1));

  private static final Map<String, Integer> BY_NAME =
      new HashMap<>(
          Map.of(
              "deuterium",
              1,
              "tritium",
              1,
              "aluminum",
              13,
              "aluminium",
              13,
              "sulphur",
              16,
              "sulfur",
              16,
              "cesium",
              55,
              "caesium",
              55,
              "wolfram",
              74));

  private static final double[] CONTACT_RADII = new double[SYMBOLS.size()];

  static {
    for (int number = 1; number < SYMBOLS.size(); number++) {
      String upper = SYMBOLS.get(number).toUpperCase(Locale.ROOT);
      BY_SYMBOL.put(number <= LAST_IN_ANY_CASE ? upper : SYMBOLS.get(number), number);
      BY_NAME.put(NAMES.get(number), number);
      CONTACT_RADII[number] = CONTACT.getOrDefault(upper, 200) / 100.0;
    }
  }

  private Elements() {}

  private static Map<String, Integer> table(String pairs) {
    String[] words = pairs.split(" ", -1);
    Map<String, Integer> table = new HashMap<>();
    for (int i = 0; i < words.length; i += 2) {
      table.put(words[i], Integer.parseInt(words[i + 1]));
    }
    return table;
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+", -1));
  }

  /** The element that has exactly this symbol, in any case, or {@link #NONE}. */
  public static int ofSymbol(String symbol) {
    return BY_SYMBOL.getOrDefault(
        symbol, BY_SYMBOL.getOrDefault(symbol.toUpperCase(Locale.ROOT), NONE));
  }

  /** The element that has this English name, in any case, or {@link #NONE}. */
  static int ofName(String name) {
    return BY_NAME.getOrDefault(name.toLowerCase(Locale.ROOT), NONE);
  }

  public static String symbol(int number) {
    return SYMBOLS.get(number);
  }

  /** The first run of letters in a label, after any digits: "Fe" for "Fe2+", "HB" for "1HB". */
  static String stem(String label) {
    int from = 0;
    while (from < label.length() && Character.isDigit(label.charAt(from))) {
      from++;
    }
    int to = from;
    while (to < label.length() && Character.isLetter(label.charAt(to))) {
      to++;
    }
    return label.substring(from, to);
  }

  /** Whether some letters are a symbol in its proper case, as "Ca" is and "CA" is not. */
  static boolean isProperSymbol(String letters) {
    return ofSymbol(letters) != NONE && symbol(ofSymbol(letters)).equals(letters);
  }

  /** Whether an element is a metal. Of the metalloids, germanium and antimony count as metals. */
  public static boolean isMetal(int number) {
    return number != NONE && !NONMETALS.contains(symbol(number));
  }

  static boolean exists(int number) {
    return number > 0 && number < SYMBOLS.size();
  }

  /** In ångströms. */
  public static double covalentRadius(int number) {
    return (number < COVALENT.length ? COVALENT[number] : 170) / 100.0;
  }

  /** Two atoms are bonded if they are nearer than the sum of their reaches, in ångströms. */
  public static double bondReach(int number) {
    return covalentRadius(number) + 0.2;
  }

  /** In ångströms. */
  public static double contactRadius(int number) {
    return CONTACT_RADII[number];
  }

  /**
   * As 0xRRGGBB. An element with no customary colour gets one that tells it from its neighbours.
   */
  public static int color(int number) {
    return number > 0 && number <= COLORS.length ? COLORS[number - 1] : ColorMaps.category(number);
  }
}
