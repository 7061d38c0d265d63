/** The {@code theory} job: a model's transport modes and steady state, as files and a report. */
@NullMarked
package org.morphosim.analysis.internal.report.theory;

import org.jspecify.annotations.NullMarked;
