package org.morphosim.analysis.internal.files.sbml;

import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scheme.Place;

/** What units, species and parameters are called in an SBML file. */
final class Ids {
  static final String RATE = "per_second";
  static final String DIFFUSIVITY = "um2_per_second";

  private Ids() {}

  /** Such as L_3, or L_m3 for gap −3. A sheet's faces are counted from 0. */
  static String species(Sites sites, int number) {
    Sites.Site site = sites.get(number);
    boolean sheetFace = site.compartment().place() == Place.FACE && !sites.tissue().isRow();
    return site.compartment().name() + "_" + plain(sheetFace ? site.index() : site.n());
  }

  /** The parameter of some of the cells, after the first of them. */
  static String parameter(String name, int cell) {
    return "_" + name + "_cell" + plain(cell);
  }

  /** A rate keeps its name unless that could be taken for another id. */
  static String parameter(String name) {
    return name.matches(".*_m?\\d+|(reaction|event)\\d+|tissue|cellSize|morphosim|time")
        ? "_" + name
        : name;
  }

  private static String plain(int number) {
    return Integer.toString(number).replace('-', 'm');
  }
}
