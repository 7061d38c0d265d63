/**
 * The shape of the tissue: which sites exist, where they lie and which touch. Nothing outside this
 * package tells the simulation what left and right are.
 */
@NullMarked
package org.morphosim.sim.internal.geometry;

import org.jspecify.annotations.NullMarked;
