/** A grid of scenarios, solved or simulated point by point into one table. */
@NullMarked
package org.morphosim.analysis.internal.job.sweep;

import org.jspecify.annotations.NullMarked;
