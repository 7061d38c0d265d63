package org.morphosim.analysis.internal.inference.fit;

import java.util.List;

/** A part of an experiment that has a noise of its own: files of replicates, or one target. */
public record Subject(Experiment experiment, List<Evidence> files, List<Target> targets) {}
