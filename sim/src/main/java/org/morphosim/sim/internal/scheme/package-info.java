/**
 * Transport models as data. A {@link Model} is a table of pools and transitions whose rates have
 * names; a {@link Scheme} is that table with the numbers filled in.
 */
@NullMarked
package org.morphosim.sim.internal.scheme;

import org.jspecify.annotations.NullMarked;
