/**
 * Sparse linear systems of compartments that pass molecules to one another. This is arithmetic
 * alone: the simulation and the theory each assemble their own system.
 */
@NullMarked
package org.morphosim.sim.internal.sparse;

import org.jspecify.annotations.NullMarked;
