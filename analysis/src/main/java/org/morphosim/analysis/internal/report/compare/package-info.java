/** A comparison in words, files and figures. */
@NullMarked
package org.morphosim.analysis.internal.report.compare;

import org.jspecify.annotations.NullMarked;
