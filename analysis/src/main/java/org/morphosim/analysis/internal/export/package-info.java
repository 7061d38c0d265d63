/** Writes a scenario for other tools. */
@NullMarked
package org.morphosim.analysis.internal.export;

import org.jspecify.annotations.NullMarked;
