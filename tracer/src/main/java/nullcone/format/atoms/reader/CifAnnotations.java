package nullcone.format.atoms.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import nullcone.format.atoms.structure.MolecularTopology;
import nullcone.format.atoms.structure.SecondaryStructureRecord;
import nullcone.format.atoms.structure.SecondaryStructureRecord.Kind;
import nullcone.format.atoms.structure.UnitCell;
import org.jspecify.annotations.Nullable;
import org.rcsb.cif.model.Block;

/** Reads the categories of an mmCIF block that hold for all its models. */
final class CifAnnotations {
  private final Block block;

  CifAnnotations(Block block) {
    this.block = block;
  }

  void addTo(MolecularTopology topology) {
    topology.setSecondaryStructure(secondaryStructure());
    topology.setCell(cell());
    topology.setAssemblies(new CifAssemblies(block));
  }

  /** The covalent, disulfide and metal bonds between residues, and the bonds inside ligands. */
  NamedBonds bonds() {
    NamedBonds bonds = new NamedBonds();
    CifTable links = new CifTable(block, "struct_conn");
    for (int row = 0, rows = links.rows(); row < rows; row++) {
      String type = links.text(row, "conn_type_id").toLowerCase(Locale.ROOT);
      if (type.startsWith("covale") || type.equals("disulf") || type.equals("metalc")) {
        bonds.link(partner(links, row, "ptnr1_"), partner(links, row, "ptnr2_"));
      }
    }
    CifTable inner = new CifTable(block, "chem_comp_bond");
    for (int row = 0, rows = inner.rows(); row < rows; row++) {
      bonds.inComponent(
          inner.text(row, "comp_id"), inner.text(row, "atom_id_1"), inner.text(row, "atom_id_2"));
    }
    return bonds;
  }

  private static NamedBonds.AtomId partner(CifTable links, int row, String prefix) {
    return new NamedBonds.AtomId(
        new NamedBonds.ResidueId(
            links.text(row, prefix + "auth_asym_id", prefix + "label_asym_id"),
            links.text(row, prefix + "label_comp_id", prefix + "auth_comp_id"),
            links.text(row, prefix + "auth_seq_id", prefix + "label_seq_id")
                + links.text(row, "pdbx_" + prefix + "pdb_ins_code")),
        links.text(row, prefix + "label_atom_id", prefix + "auth_atom_id"),
        links.text(row, "pdbx_" + prefix + "label_alt_id"),
        links.text(row, prefix + "symmetry"));
  }

  /** Besides helices, struct_conf lists turns, and in files from DSSP or AlphaFold also strands. */
  private List<SecondaryStructureRecord> secondaryStructure() {
    List<SecondaryStructureRecord> records = new ArrayList<>();
    CifTable conformations = new CifTable(block, "struct_conf");
    for (int row = 0, rows = conformations.rows(); row < rows; row++) {
      String type = conformations.text(row, "conf_type_id").toUpperCase(Locale.ROOT);
      if (type.startsWith("STRN")) {
        records.add(range(conformations, row, Kind.STRAND, 0));
      } else if (type.startsWith("HELX")) {
        int stated = (int) conformations.number(row, "pdbx_pdb_helix_class");
        records.add(range(conformations, row, Kind.HELIX, stated > 0 ? stated : helixClass(type)));
      }
    }
    CifTable strands = new CifTable(block, "struct_sheet_range");
    for (int row = 0, rows = strands.rows(); row < rows; row++) {
      records.add(range(strands, row, Kind.STRAND, 0));
    }
    return records;
  }

  private static int helixClass(String type) {
    return switch (type) {
      case "HELX_RH_AL_P" -> 1;
      case "HELX_RH_PI_P" -> 3;
      case "HELX_RH_3T_P" -> 5;
      case "HELX_LH_PP_P" -> 10;
      default -> 0;
    };
  }

  private static SecondaryStructureRecord range(CifTable table, int row, Kind kind, int type) {
    return new SecondaryStructureRecord(
        kind,
        type,
        table.text(row, "beg_auth_asym_id", "beg_label_asym_id"),
        ResidueNumber.parse(table.text(row, "beg_auth_seq_id", "beg_label_seq_id")).number(),
        table.text(row, "pdbx_beg_pdb_ins_code"),
        ResidueNumber.parse(table.text(row, "end_auth_seq_id", "end_label_seq_id")).number(),
        table.text(row, "pdbx_end_pdb_ins_code"));
  }

  private @Nullable UnitCell cell() {
    CifTable cell = new CifTable(block, "cell");
    return cell.rows() == 0
        ? null
        : UnitCell.ofParameters(
            cell.number(0, "length_a"),
            cell.number(0, "length_b"),
            cell.number(0, "length_c"),
            cell.number(0, "angle_alpha"),
            cell.number(0, "angle_beta"),
            cell.number(0, "angle_gamma"));
  }
}
