package org.morphosim.sim.internal.engine;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.random.BulkRandom;
import org.morphosim.sim.internal.scenario.Sampling;

/**
 * What an engine is given at the start of a replicate.
 *
 * @param tracker told of every molecule's every move, if anyone is following them
 * @param heartbeat told, many times a second, how many more events have been drawn; it may throw to
 *     abandon the replicate
 */
public record EngineSetup(
    JumpNetwork network,
    Sampling sampling,
    BulkRandom random,
    @Nullable Tracker tracker,
    LongConsumer heartbeat) {}
