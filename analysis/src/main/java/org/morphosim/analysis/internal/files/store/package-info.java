/** The files of a result folder. Their formats are described in {@code docs/results.md}. */
@NullMarked
package org.morphosim.analysis.internal.files.store;

import org.jspecify.annotations.NullMarked;
