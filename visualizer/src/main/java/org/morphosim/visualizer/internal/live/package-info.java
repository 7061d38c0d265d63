/** A replicate that is watched as it runs, and the theory that follows it. No Swing components. */
@NullMarked
package org.morphosim.visualizer.internal.live;

import org.jspecify.annotations.NullMarked;
