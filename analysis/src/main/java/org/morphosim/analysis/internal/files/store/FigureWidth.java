package org.morphosim.analysis.internal.files.store;

import java.util.List;
import java.util.stream.Stream;
import org.morphosim.sim.internal.input.Field;

/** The width that the figures in a result folder are laid out for. */
public enum FigureWidth {
  SCREEN("screen"),
  ONE_COLUMN("one-column"),
  TWO_COLUMN("two-column");

  private final String label;

  FigureWidth(String label) {
    this.label = label;
  }

  /** The width that a user named. */
  public static FigureWidth named(Field name) {
    List<String> labels = Stream.of(values()).map(width -> width.label).toList();
    return values()[labels.indexOf(name.oneOf(labels))];
  }
}
