/** A fit in words, files and figures. */
@NullMarked
package org.morphosim.analysis.internal.report.fit;

import org.jspecify.annotations.NullMarked;
