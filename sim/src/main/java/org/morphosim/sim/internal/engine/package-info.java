/**
 * The algorithms that move molecules through a jump network, each exact in distribution and each
 * behind {@link Engine}. One test suite runs on all of them.
 */
@NullMarked
package org.morphosim.sim.internal.engine;

import org.jspecify.annotations.NullMarked;
