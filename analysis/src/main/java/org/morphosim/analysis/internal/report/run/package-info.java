/**
 * What a run's report adds to the common figures: precision, and the effect of finite receptors.
 */
@NullMarked
package org.morphosim.analysis.internal.report.run;

import org.jspecify.annotations.NullMarked;
