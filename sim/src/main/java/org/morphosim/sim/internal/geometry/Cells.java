package org.morphosim.sim.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.input.Words;

/** The cells numbered {@code from} to {@code to}, both included. */
public record Cells(int from, int to) implements Region {
  private static final int MOST_NAMED = 12;

  /** Such as "cell 4" or "cells 4, 7 and 9"; a long list is cut short. */
  public static String describe(List<Integer> numbers) {
    List<String> named =
        new ArrayList<>(numbers.stream().limit(MOST_NAMED).map(String::valueOf).toList());
    if (numbers.size() > MOST_NAMED) {
      named.add(Words.count(numbers.size() - MOST_NAMED) + " more");
    }
    return (named.size() == 1 ? "cell " : "cells ") + Words.list(named);
  }

  public int count() {
    return to - from + 1;
  }

  /** The middle, as a cell number that may be a half. */
  public double middle() {
    return (from + to) / 2.0;
  }

  public IntStream numbers() {
    return IntStream.rangeClosed(from, to);
  }

  public boolean contains(int n) {
    return from <= n && n <= to;
  }

  @Override
  public IntPredicate in(Tissue tissue) {
    return cell -> contains(tissue.cell(cell).number());
  }

  @Override
  public IntStream select(Tissue tissue) {
    int first = tissue.indexOf(from);
    int last = tissue.indexOf(to);
    return IntStream.range(first < 0 ? ~first : first, last < 0 ? ~last : last + 1);
  }
}
