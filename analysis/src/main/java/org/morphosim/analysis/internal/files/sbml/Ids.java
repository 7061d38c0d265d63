package org.morphosim.analysis.internal.files.sbml;

import org.morphosim.sim.internal.geometry.Sites;

/** What units, species and parameters are called in an SBML file. */
final class Ids {
  static final String RATE = "per_second";
  static final String DIFFUSIVITY = "um2_per_second";

  private Ids() {}

  /** Such as L_3, or L_m3 for gap −3. */
  static String species(Sites.Site site) {
    return site.compartment().name() + "_" + Integer.toString(site.n()).replace('-', 'm');
  }

  /** A rate keeps its name unless that could be taken for another id. */
  static String parameter(String name) {
    return name.matches(".*_m?\\d+|(reaction|event)\\d+|tissue|cellSize|morphosim|time")
        ? "_" + name
        : name;
  }
}
