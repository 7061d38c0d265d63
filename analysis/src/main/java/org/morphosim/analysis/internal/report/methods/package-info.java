/** What was done: the sentence and diagram that open a report, and the Methods that end it. */
@NullMarked
package org.morphosim.analysis.internal.report.methods;

import org.jspecify.annotations.NullMarked;
