/**
 * A scenario: everything that defines an experiment, as immutable values, with the reader that
 * checks it and the writer that records it.
 */
@NullMarked
package org.morphosim.sim.internal.scenario;

import org.jspecify.annotations.NullMarked;
