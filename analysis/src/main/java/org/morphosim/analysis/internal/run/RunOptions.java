package org.morphosim.analysis.internal.run;

import org.morphosim.sim.internal.engine.EngineKind;

/**
 * How to run an ensemble.
 *
 * @param tracks how many molecules of each replicate to write every jump of
 */
public record RunOptions(EngineKind engine, int threads, int tracks) {}
