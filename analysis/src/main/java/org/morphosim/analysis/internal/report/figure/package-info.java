/** Figures for reports and the window, in one style, on JFreeChart. */
@NullMarked
package org.morphosim.analysis.internal.report.figure;

import org.jspecify.annotations.NullMarked;
