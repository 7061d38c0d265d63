package org.morphosim.analysis.internal.report.figure;

import java.util.List;
import java.util.function.Supplier;

/**
 * Panels in rows, as one picture.
 *
 * @param name the name of its files, without an extension
 * @param panels made only when the figure is drawn, which needs fonts
 */
public record Figure(
    String name, String title, String caption, int columns, Supplier<List<Plot>> panels) {
  /** A figure with up to two panels in each row. */
  public Figure(String name, String title, String caption, Supplier<List<Plot>> panels) {
    this(name, title, caption, 2, panels);
  }
}
