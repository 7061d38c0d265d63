/** Reads a study: its conditions, its experiments, and the files that they name. */
@NullMarked
package org.morphosim.analysis.internal.files.study;

import org.jspecify.annotations.NullMarked;
