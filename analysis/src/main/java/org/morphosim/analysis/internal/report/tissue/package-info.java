/** What reports say of tissues that are not one uniform row: maps, shadows and variability. */
@NullMarked
package org.morphosim.analysis.internal.report.tissue;

import org.jspecify.annotations.NullMarked;
