package org.morphosim.analysis.internal.files.store;

import org.morphosim.sim.internal.input.Resources;

/** The release of morphosim that is running. */
public final class Version {
  public static final String NUMBER = Resources.text(Version.class, "version.txt").strip();

  private Version() {}
}
