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
