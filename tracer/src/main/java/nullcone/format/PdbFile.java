package nullcone.format;

import java.io.IOException;
import java.util.List;

/** Reads the ATOM and HETATM records of one model of a PDB file. */
final class PdbFile implements Sites.Site {
  private static final List<String> FIELDS =
      List.of(
          "name",
          "alternate",
          "residue",
          "chain",
          "x",
          "y",
          "z",
          "occupancy",
          "bfactor",
          "element",
          "early",
          "whole");

  private static final int[] COLUMNS = {
    13, 16, 17, 17, 18, 21, 22, 22, 31, 38, 39, 46, 47, 54, 55, 60, 61, 66, 77, 78, 13, 13, 54, 54
  };

  private final Lines lines;

  private PdbFile(Lines lines) {
    this.lines = lines;
  }

  static Imported read(Source source) throws IOException, SceneException {
    Sites sites = new Sites(source);
    int models = 0;
    boolean open = false;
    try (Lines lines = new Lines(source)) {
      PdbFile site = new PdbFile(lines);
      while (lines.next() && (open || models < source.options().frame())) {
        String record = lines.lower(0);
        if (record.matches("atom\\d*|hetatm.*")) {
          models += open ? 0 : 1;
          open = true;
          if (models == source.options().frame()) {
            site.split();
            sites.add(site);
          }
        } else if (record.matches("end|endmdl|model")) {
          open = false;
        }
      }
    }
    if (models < source.options().frame()) {
      throw source.noSuchFrame(models);
    }
    return sites.finish();
  }

  private void split() throws SceneException {
    lines.columns(COLUMNS);
    if (text("whole").isEmpty() && lines.text().length() < 54) {
      throw lines.error("this record is cut short: x, y and z take columns 31 to 54");
    }
  }

  @Override
  public String text(String what) {
    return lines.word(FIELDS.indexOf(what));
  }

  @Override
  public double number(String what) throws SceneException {
    return lines.number(FIELDS.indexOf(what), what);
  }

  @Override
  public boolean startsEarly() {
    return text("early").matches("[A-Za-z]");
  }
}
