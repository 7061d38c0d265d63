/** Writes a scenario for other tools. */
@NullMarked
package org.morphosim.analysis.internal.files.sbml;

import org.jspecify.annotations.NullMarked;
