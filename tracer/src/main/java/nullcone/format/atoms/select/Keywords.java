package nullcone.format.atoms.select;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nullcone.format.atoms.chemistry.Elements;
import nullcone.format.atoms.chemistry.Residues;
import nullcone.format.atoms.polymer.SecondaryStructure;
import nullcone.format.atoms.structure.AtomProperties;
import nullcone.format.atoms.structure.Polymers;
import nullcone.format.atoms.structure.Residue;
import nullcone.format.atoms.structure.Structure;
import org.jspecify.annotations.Nullable;

/** The words that select atoms by themselves, such as {@code protein} and {@code water}. */
final class Keywords {
  private static final Set<String> PREFIXES =
      Set.of("not", "within", "exwithin", "pbwithin", "same");
  private static final Set<String> COMPUTED = Set.of("fragment", "numbonds", "structure");
  private static final Set<String> PEPTIDE_BACKBONE =
      Residues.words("N CA C O OXT OT1 OT2 OC1 OC2");
  private static final Set<String> BACKBONE_HYDROGENS =
      Residues.words("H HN H1 H2 H3 HT1 HT2 HT3 HA HA1 HA2 HA3 HXT");
  private static final Set<String> NUCLEIC_BACKBONE =
      Residues.words("P OP1 OP2 OP3 O1P O2P O3P O5' C5' C4' C3' O3'");

  private static final Map<String, Condition> WORDS = new HashMap<>();

  static {
    WORDS.put("all", scope -> atom -> true);
    WORDS.put("none", scope -> atom -> false);
    residues("protein polymer.protein", Polymers::isProtein);
    residues("nucleic polymer.nucleic", Polymers::isNucleic);
    needsResidues("dna", scope -> nucleicAcid(scope, false));
    needsResidues("rna", scope -> nucleicAcid(scope, true));
    needsResidues(
        "organic",
        scope ->
            ligands(scope)
                .and(
                    inResidueWith(
                        scope, atom -> scope.atoms().element(atom) == Elements.ofSymbol("C"))));
    WORDS.put("metal", scope -> atom -> Elements.isMetal(scope.atoms().element(atom)));
    residues("polymer", Polymers::isPolymer);
    residues("hetero", (polymers, residue) -> !polymers.isPolymer(residue));
    residues("hetatm", (polymers, residue) -> residue.hetero());
    residues("lipid lipids", (polymers, residue) -> Residues.isLipid(residue.name()));
    needsResidues("water waters solvent", scope -> scope.atoms()::isWater);
    needsResidues("ion ions", Keywords::ions);
    needsResidues("ligand ligands", Keywords::ligands);
    needsResidues("backbone", scope -> atom -> isBackbone(scope, atom));
    needsResidues("sidechain", scope -> atom -> isSidechain(scope, atom));
    secondary("helix", SecondaryStructure.HELIX);
    secondary("sheet betasheet beta_sheet extended_beta strand", SecondaryStructure.STRAND);
    secondary("coil loop", SecondaryStructure.COIL);
    named("acidic", "ASP GLU");
    named("basic", "ARG LYS HIS HID HIE HIP HSD HSE HSP");
    named("charged", "ASP GLU ARG LYS HIS HID HIE HIP HSD HSE HSP");
    named("aromatic", "PHE TRP TYR HIS HID HIE HIP HSD HSE HSP");
    named("purine", "A G DA DG RA RG ADE GUA");
    named("pyrimidine", "C T U DC DT DU RC RU CYT THY URA");
    named("heme", "HEM HEME HEC");
    named("aliphatic", "ALA GLY ILE LEU VAL");
    String hydrophobic = "ALA LEU VAL ILE PRO PHE MET MSE TRP";
    named("hydrophobic", hydrophobic);
    Set<String> apolar = Residues.words(hydrophobic);
    residues(
        "polar",
        (polymers, residue) -> polymers.isProtein(residue) && !apolar.contains(residue.name()));
    element("hydrogen", "H");
    element("carbon", "C");
    element("nitrogen", "N");
    element("oxygen", "O");
    element("sulfur", "S");
    WORDS.put("noh", scope -> atom -> scope.atoms().element(atom) != 1);
  }

  private Keywords() {}

  private static void element(String word, String symbol) {
    int element = Elements.ofSymbol(symbol);
    WORDS.put(word, scope -> atom -> scope.atoms().element(atom) == element);
  }

  private static void secondary(String words, SecondaryStructure kind) {
    needsResidues(
        words,
        scope -> {
          List<SecondaryStructure> kinds = SecondaryStructure.of(scope.atoms());
          return atom -> kinds.get(scope.atoms().residue(atom).index()) == kind;
        });
  }

  private static void named(String word, String names) {
    Set<String> wanted = Residues.words(names);
    residues(word, (polymers, residue) -> wanted.contains(residue.name()));
  }

  private static void residues(String words, BiPredicate<Polymers, Residue> test) {
    needsResidues(words, scope -> atom -> test.test(scope.polymers(), scope.atoms().residue(atom)));
  }

  /** Without residues "not water" would silently select everything, so it is an error. */
  private static void needsResidues(String words, Condition condition) {
    for (String word : Residues.words(words)) {
      WORDS.put(
          word,
          scope -> {
            if (scope.atoms().topology().residues().isEmpty()) {
              throw new SelectionException(
                  "'" + word + "' needs residues, which this file does not have");
            }
            return condition.bind(scope);
          });
    }
  }

  private static boolean isBackbone(Scope scope, int atom) {
    Residue residue = scope.atoms().residue(atom);
    String name = scope.atoms().name(atom).replace('*', '\'');
    return scope.polymers().isProtein(residue)
        ? PEPTIDE_BACKBONE.contains(name)
        : scope.polymers().isNucleic(residue) && NUCLEIC_BACKBONE.contains(name);
  }

  private static boolean isSidechain(Scope scope, int atom) {
    return scope.polymers().isProtein(scope.atoms().residue(atom))
        && !isBackbone(scope, atom)
        && !BACKBONE_HYDROGENS.contains(scope.atoms().name(atom));
  }

  /** An ion is the only atom of a residue that is neither water nor part of a polymer. */
  private static IntPredicate ions(Scope scope) {
    Structure atoms = scope.atoms();
    BitSet larger = new BitSet();
    for (int atom = 1; atom < atoms.size(); atom++) {
      if (atoms.residue(atom).index() == atoms.residue(atom - 1).index()) {
        larger.set(atoms.residue(atom).index());
      }
    }
    return atom -> !larger.get(atoms.residue(atom).index()) && isSolute(scope, atom);
  }

  /** A ribonucleotide has an O2′. One without a sugar, as in a trace, goes by its name. */
  private static IntPredicate nucleicAcid(Scope scope, boolean ribose) {
    Structure atoms = scope.atoms();
    IntPredicate hasSugar =
        inResidueWith(scope, atom -> atoms.name(atom).replace('*', '\'').equals("C2'"));
    IntPredicate hasOxygen =
        inResidueWith(scope, atom -> atoms.name(atom).replace('*', '\'').equals("O2'"));
    return atom -> {
      Residue residue = atoms.residue(atom);
      return scope.polymers().isNucleic(residue)
          && ribose
              == (hasSugar.test(atom) ? hasOxygen.test(atom) : !residue.name().startsWith("D"));
    };
  }

  private static IntPredicate inResidueWith(Scope scope, IntPredicate test) {
    Structure atoms = scope.atoms();
    BitSet found = new BitSet();
    IntStream.range(0, atoms.size())
        .filter(test)
        .forEach(atom -> found.set(atoms.residue(atom).index()));
    return atom -> found.get(atoms.residue(atom).index());
  }

  private static IntPredicate ligands(Scope scope) {
    return ions(scope).negate().and(atom -> isSolute(scope, atom));
  }

  private static boolean isSolute(Scope scope, int atom) {
    return !scope.polymers().isPolymer(scope.atoms().residue(atom)) && !scope.atoms().isWater(atom);
  }

  /** The meaning of a word in lower case, or null if it is not one of these. */
  static @Nullable Condition find(String word) {
    return WORDS.get(word);
  }

  static boolean isConnective(String word) {
    return word.equals("and") || word.equals("or");
  }

  /** Whether a word is in lower case, and starts a term whatever columns the file has. */
  static boolean startsTerm(String word) {
    return WORDS.containsKey(word)
        || PREFIXES.contains(word)
        || COMPUTED.contains(word)
        || (word.equals(word.toLowerCase(Locale.ROOT))
            && AtomProperties.NAMES.contains(AtomProperties.canonical(word)));
  }

  /** Every word that can start a term, to suggest in place of a misspelt one. */
  static List<String> allWords() {
    Set<String> words = new TreeSet<>(WORDS.keySet());
    words.addAll(Macros.words());
    words.addAll(PREFIXES);
    words.addAll(COMPUTED);
    AtomProperties.NAMES.stream().filter(name -> name.length() > 1).forEach(words::add);
    return List.copyOf(words);
  }
}
