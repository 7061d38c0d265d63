/** One run of a scenario on MASON's schedule. Batch runs and the window both use it. */
@NullMarked
package org.morphosim.sim.internal.replicate;

import org.jspecify.annotations.NullMarked;
