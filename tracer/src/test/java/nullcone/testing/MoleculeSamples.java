package nullcone.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import org.rcsb.cif.CifIO;

/**
 * One molecule in several formats: carbon at the origin, oxygen at (1.25, 0, 0) and nitrogen at
 * (−0.75, 1.25, 0.5), with carbon bonded to both.
 */
public final class MoleculeSamples {
  public static final String GRO =
      """
      three atoms, t= 0.0
          3
          1LIG     C1    1   0.000   0.000   0.000
          1LIG     O1    2   0.125   0.000   0.000
          1LIG     N1    3  -0.075   0.125   0.050
         2.00000   3.00000   4.00000
      """;

  public static final String V2000 =
      """
      three atoms
        Editor  01012512003D

        3  2  0  0  0  0  0  0  0  0999 V2000
          0.0000    0.0000    0.0000 C   0  0  0  0  0  0  0  0  0  0  0  0
          1.2500    0.0000    0.0000 O   0  0  0  0  0  0  0  0  0  0  0  0
         -0.7500    1.2500    0.5000 N   0  0  0  0  0  0  0  0  0  0  0  0
        1  2  2  0
        1  3  1  0
      M  END
      """;

  public static final String V3000 =
      """

        Editor  01012512003D

        0  0  0     0  0            999 V3000
      M  V30 BEGIN CTAB
      M  V30 COUNTS 3 2 0 0 0
      M  V30 BEGIN ATOM
      M  V30 10 C 0 0 0 0
      M  V30 20 O 1.2-
      M  V30 5 0 0 0
      M  V30 7 N -0.75 1.25 0.5 0 CHG=-1
      M  V30 END ATOM
      M  V30 BEGIN BOND
      M  V30 1 2 10 20
      M  V30 2 1 10 7
      M  V30 END BOND
      M  V30 END CTAB
      M  END
      > <NOTE>
      1 2 3

      $$$$
      """;

  public static final String LAMMPS_DATA =
      """
      three atoms

      3 atoms
      2 bonds
      3 atom types
      1 bond types

      -5 15 xlo xhi
      -5 25 ylo yhi
      -5 35 zlo zhi

      Masses

      1 12.011 # C
      2 15.999 # O
      3 14.007 # N

      Atoms # full

      10 1 1 0.5 0.0 0.0 0.0
      20 1 2 -0.25 1.25 0.0 0.0
      7 1 3 -0.25 -0.75 1.25 0.5

      Velocities

      10 1 2 3
      20 1 2 3
      7 1 2 3

      Bonds

      1 1 10 20
      2 1 10 7
      """;

  /** A made-up peptide with a zinc ion, and every record of secondary structure and bonds. */
  public static final String PEPTIDE_PDB =
      """
      HELIX    1   1 CYS A    1  CYS A    4  1
      SHEET    1   A 1 CYS A   5  CYS A   6  0
      SSBOND   1 CYS A    1    CYS A    5                          1555   1555  2.03
      LINK         SG  CYS A   1                ZN    ZN A 200     1555   1555  2.30
      ATOM      1  N   CYS A   1       0.453   1.482   0.600  1.00  0.00           N
      ATOM      2  CA  CYS A   1      -0.396   2.245   1.500  1.00  0.00           C
      ATOM      3  C   CYS A   1      -1.011   1.342   2.580  1.00  0.00           C
      ATOM      4  O   CYS A   1      -1.004   1.671   3.770  1.00  0.00           O
      ATOM      5  SG  CYS A   1       0.366   4.184   1.800  1.00  0.00           S
      ATOM      6  N   CYS A   2      -1.538   0.189   2.100  1.00  0.00           N
      ATOM      7  CA  CYS A   2      -2.142  -0.780   3.000  1.00  0.00           C
      ATOM      8  C   CYS A   2      -1.146  -1.229   4.080  1.00  0.00           C
      ATOM      9  O   CYS A   2      -1.472  -1.279   5.270  1.00  0.00           O
      ATOM     10  N   CYS A   3       0.081  -1.548   3.600  1.00  0.00           N
      ATOM     11  CA  CYS A   3       1.140  -1.975   4.500  1.00  0.00           C
      ATOM     12  C   CYS A   3       1.409  -0.915   5.580  1.00  0.00           C
      ATOM     13  O   CYS A   3       1.515  -1.227   6.770  1.00  0.00           O
      ATOM     14  N   CYS A   4       1.510   0.349   5.100  1.00  0.00           N
      ATOM     15  CA  CYS A   4       1.747   1.466   6.000  1.00  0.00           C
      ATOM     16  C   CYS A   4       0.656   1.546   7.080  1.00  0.00           C
      ATOM     17  O   CYS A   4       0.945   1.706   8.270  1.00  0.00           O
      ATOM     18  N   CYS A   5      -0.606   1.427   6.600  1.00  0.00           N
      ATOM     19  CA  CYS A   5      -1.747   1.466   7.500  1.00  0.00           C
      ATOM     20  C   CYS A   5      -1.637   0.378   8.580  1.00  0.00           C
      ATOM     21  O   CYS A   5      -1.844   0.635   9.770  1.00  0.00           O
      ATOM     22  SG  CYS A   5      -2.409   3.440   7.800  1.00  0.00           S
      ATOM     23  N   CYS A   6      -1.300  -0.844   8.100  1.00  0.00           N
      ATOM     24  CA  CYS A   6      -1.140  -1.975   9.000  1.00  0.00           C
      ATOM     25  C   CYS A   6      -0.088  -1.678  10.080  1.00  0.00           C
      ATOM     26  O   CYS A   6      -0.305  -1.926  11.270  1.00  0.00           O
      HETATM   27 ZN    ZN A 200       0.500   6.400   1.900  1.00  0.00          ZN
      CONECT   27    5
      """;

  /** Its first half as mmCIF. */
  public static final String PEPTIDE_CIF =
      """
      data_peptide
      loop_
      _struct_conf.conf_type_id _struct_conf.beg_auth_asym_id _struct_conf.beg_auth_seq_id
      _struct_conf.end_auth_asym_id _struct_conf.end_auth_seq_id
      HELX_P A 1 A 3
      loop_
      _struct_conn.conn_type_id _struct_conn.ptnr1_auth_asym_id _struct_conn.ptnr1_label_comp_id
      _struct_conn.ptnr1_auth_seq_id _struct_conn.ptnr1_label_atom_id _struct_conn.ptnr2_auth_asym_id
      _struct_conn.ptnr2_label_comp_id _struct_conn.ptnr2_auth_seq_id _struct_conn.ptnr2_label_atom_id
      metalc A CYS 1 SG A LIG 200 ZN
      loop_
      _chem_comp_bond.comp_id _chem_comp_bond.atom_id_1 _chem_comp_bond.atom_id_2
      LIG ZN O1
      loop_
      _atom_site.group_PDB _atom_site.label_atom_id _atom_site.label_comp_id _atom_site.auth_asym_id
      _atom_site.auth_seq_id _atom_site.Cartn_x _atom_site.Cartn_y _atom_site.Cartn_z _atom_site.type_symbol
      ATOM N CYS A 1 0.453 1.482 0.600 N
      ATOM CA CYS A 1 -0.396 2.245 1.500 C
      ATOM C CYS A 1 -1.011 1.342 2.580 C
      ATOM O CYS A 1 -1.004 1.671 3.770 O
      ATOM SG CYS A 1 0.366 4.184 1.800 S
      ATOM N CYS A 2 -1.538 0.189 2.100 N
      ATOM CA CYS A 2 -2.142 -0.780 3.000 C
      ATOM C CYS A 2 -1.146 -1.229 4.080 C
      ATOM O CYS A 2 -1.472 -1.279 5.270 O
      ATOM N CYS A 3 0.081 -1.548 3.600 N
      ATOM CA CYS A 3 1.140 -1.975 4.500 C
      ATOM C CYS A 3 1.409 -0.915 5.580 C
      ATOM O CYS A 3 1.515 -1.227 6.770 O
      HETATM ZN LIG A 200 0.5 6.4 1.9 Zn
      HETATM O1 LIG A 200 0.5 8.4 1.9 O
      """;

  /** The texts, by the names of their files. */
  public static final Map<String, String> TEXTS =
      new TreeMap<>(Map.of("a.gro", GRO, "a.mol", V2000, "a.sdf", V3000, "a.data", LAMMPS_DATA));

  private MoleculeSamples() {}

  /** The BinaryCIF form of an mmCIF text. */
  public static byte[] binaryCif(String text) throws IOException {
    return CifIO.writeBinary(
        CifIO.readFromInputStream(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))));
  }
}
