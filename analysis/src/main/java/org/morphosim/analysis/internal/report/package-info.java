/** Self-contained HTML reports, and the figures that several of them share. */
@NullMarked
package org.morphosim.analysis.internal.report;

import org.jspecify.annotations.NullMarked;
