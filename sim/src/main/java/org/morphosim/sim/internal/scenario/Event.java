package org.morphosim.sim.internal.scenario;

/** An action at a time, in seconds. */
public record Event(double time, Action action) {}
