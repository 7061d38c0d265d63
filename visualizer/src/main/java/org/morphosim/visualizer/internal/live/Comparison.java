package org.morphosim.visualizer.internal.live;

import org.morphosim.analysis.internal.theory.Expectation;

/** The counts of one moment, and the theory of the same moment. It never changes. */
public record Comparison(Snapshot snapshot, Expectation expected) {}
