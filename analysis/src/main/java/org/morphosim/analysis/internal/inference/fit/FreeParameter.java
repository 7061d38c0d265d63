package org.morphosim.analysis.internal.inference.fit;

import java.util.List;

/**
 * One unknown value.
 *
 * @param name as {@link ScenarioParameters} knows it
 * @param owner the condition or experiment whose own it is; empty if the study shares it
 * @param setups where it holds, unless a later one of its name does
 */
record FreeParameter(String name, String owner, List<Setup> setups) {
  static String label(String name, String owner) {
    return owner.isEmpty() ? name : name + "[" + owner + "]";
  }

  String label() {
    return label(name, owner);
  }
}
