/** The picture of the tissue: MASON portrayals of cells and molecules, and the mouse on them. */
@NullMarked
package org.morphosim.visualizer.internal.tissue;

import org.jspecify.annotations.NullMarked;
