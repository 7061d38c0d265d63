/**
 * The tissue as a graph of cells, gaps and faces, the layouts that build one, and the sites in
 * which molecules can be.
 */
@NullMarked
package org.morphosim.sim.internal.geometry;

import org.jspecify.annotations.NullMarked;
