/** A measurement in words, files and figures. */
@NullMarked
package org.morphosim.analysis.internal.report.measure;

import org.jspecify.annotations.NullMarked;
