package org.morphosim.analysis.internal.files.lab.table;

import java.util.Locale;
import java.util.stream.Stream;
import org.morphosim.sim.internal.input.Field;

/** What may lie between the columns of a text file. The earlier wins where two do equally well. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  SPACE(' ');

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  static Separator named(Field option) {
    return valueOf(
        option.oneOf(Stream.of(values()).map(Separator::word).toList()).toUpperCase(Locale.ROOT));
  }

  char character() {
    return character;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
