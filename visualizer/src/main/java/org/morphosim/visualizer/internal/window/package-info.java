/**
 * The main window. The simulation runs on Swing's thread for part of each frame, so nothing needs a
 * lock and every control answers within a frame. Theory and plots have a thread of their own.
 */
@NullMarked
package org.morphosim.visualizer.internal.window;

import org.jspecify.annotations.NullMarked;
