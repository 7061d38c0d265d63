/**
 * The jump network: numbered sites and the rate of every jump between them. It is all that an
 * engine knows of the model and the tissue.
 */
@NullMarked
package org.morphosim.sim.internal.network;

import org.jspecify.annotations.NullMarked;
