/**
 * The deterministic solution, as a sum over transport modes. It is derived from the scheme alone,
 * never from the jump network, so that it and the simulation are able to disagree.
 */
@NullMarked
package org.morphosim.analysis.internal.theory;

import org.jspecify.annotations.NullMarked;
