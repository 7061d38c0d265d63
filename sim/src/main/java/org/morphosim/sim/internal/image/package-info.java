/**
 * Segmented images and ImageJ's regions: their files, the cells in them, and the polygons of those
 * cells.
 */
@NullMarked
package org.morphosim.sim.internal.image;

import org.jspecify.annotations.NullMarked;
