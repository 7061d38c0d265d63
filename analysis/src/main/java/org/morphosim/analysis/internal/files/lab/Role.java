package org.morphosim.analysis.internal.files.lab;

/** What a column of a lab's table is for. */
enum Role {
  TIME,
  POSITION,

  /** Says whose row it is. Specimens are replicates, and are fitted together. */
  SPECIMEN,

  /** Says which experiment a row belongs to. Conditions are never pooled. */
  CONDITION,
  SIGNAL,

  /** An unbleached region, which shows how the whole image fades. */
  REFERENCE,
  BACKGROUND,
  ERROR,
  UNUSED
}
