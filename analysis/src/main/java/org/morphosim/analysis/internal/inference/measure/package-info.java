/**
 * Measures transport from simulated molecules, as a pulse-chase experiment would. Theory chooses
 * the times and sizes of the runs; the estimates are made from counts alone.
 */
@NullMarked
package org.morphosim.analysis.internal.inference.measure;

import org.jspecify.annotations.NullMarked;
