/** Random streams, and the draws that engines make from them. */
@NullMarked
package org.morphosim.sim.internal.random;

import org.jspecify.annotations.NullMarked;
