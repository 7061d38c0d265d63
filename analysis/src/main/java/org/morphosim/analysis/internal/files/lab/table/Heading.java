package org.morphosim.analysis.internal.files.lab.table;

/**
 * What stands above a column. Any part may be empty.
 *
 * @param group a heading above the name, which may span several columns
 * @param unit what a row of units gives, without brackets
 */
public record Heading(String group, String name, String unit) {
  /** The group and the name. */
  public String fullName() {
    return (group + " " + name).strip();
  }
}
