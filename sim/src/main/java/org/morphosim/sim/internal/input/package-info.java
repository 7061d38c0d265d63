/**
 * Turns what people type and save into checked values: text in any common encoding, JSON with
 * comments, and quantities with units. Every refusal is an {@link InputException}.
 */
@NullMarked
package org.morphosim.sim.internal.input;

import org.jspecify.annotations.NullMarked;
