package nullcone.format.atoms.chemistry;

import java.util.Set;

/** The names that the PDB, AMBER, CHARMM and GROMACS give to common residues, in capitals. */
public final class Residues {
  private static final Set<String> WATER =
      words(
          "HOH WAT H2O DOD D2O SOL TIP TIP2 TIP3 TIP4 TIP5 TP3 TP4 TP5 T3P T4P T4E T5P SPC SPCE OPC OPC3 HO4 HO5 SWM4");

  private static final Set<String> COARSE_WATER = words("W WF WN PW SW TW");

  private static final Set<String> AMINO_ACIDS =
      words(
          """
          ALA ARG ASN ASP CYS GLN GLU GLY HIS ILE LEU LYS MET PHE PRO SER THR TRP TYR VAL MSE SEC
          PYL HYP SEP TPO PTR ASX GLX HID HIE HIP HSD HSE HSP CYX CYM ASH GLH LYN LSN ACE NME NMA
          NHE NH2 HISA HISB HISD HISE HISH HIS1 LYSH LYSN CYSH CYS1 CYS2 ASPH ASPP GLUH GLUP ARGN
          """);

  private static final Set<String> END_CAPS = words("NME NMA NHE NH2");

  private static final Set<String> NUCLEOTIDES =
      words(
          """
          A C G T U DA DC DG DT DU DI RA RC RG RU ADE CYT GUA THY URA A3 A5 C3 C5 G3 G5 U3 U5 DA3
          DA5 DC3 DC5 DG3 DG5 DT3 DT5 RA3 RA5 RC3 RC5 RG3 RG5 RU3 RU5
          """);

  private static final Set<String> LIPIDS =
      words("POPC POPE POPG POPS DPPC DPPE DOPC DOPE DOPS DMPC DLPC DSPC CHL1");

  private static final Set<String> COFACTORS = words("AMP ADP ATP GDP GTP");

  private Residues() {}

  /** The words of some text, which white space separates. */
  public static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+", -1));
  }

  public static boolean isWater(String residue) {
    return WATER.contains(residue);
  }

  /** Whether this is a name of Martini's water beads. W is also the PDB's name for tungsten. */
  public static boolean isCoarseWater(String residue) {
    return COARSE_WATER.contains(residue);
  }

  /** AMBER puts N or C before the name of a residue at the end of a chain. */
  public static boolean isAminoAcid(String residue) {
    return AMINO_ACIDS.contains(residue)
        || (residue.length() == 4
            && "NC".indexOf(residue.charAt(0)) >= 0
            && AMINO_ACIDS.contains(residue.substring(1)));
  }

  /** Whether this is a group that caps the C terminus of a peptide. */
  public static boolean isEndCap(String residue) {
    return END_CAPS.contains(residue);
  }

  /** Whether the residue is known to hold only C, H, N, O, S, P and Se. */
  public static boolean isStandard(String residue) {
    return isAminoAcid(residue)
        || isWater(residue)
        || isNucleotide(residue)
        || isLipid(residue)
        || COFACTORS.contains(residue);
  }

  public static boolean isNucleotide(String residue) {
    return NUCLEOTIDES.contains(residue);
  }

  public static boolean isLipid(String residue) {
    return LIPIDS.contains(residue);
  }
}
