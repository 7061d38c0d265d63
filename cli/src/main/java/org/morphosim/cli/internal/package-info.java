/** The commands. Each parses its arguments, calls the analysis module and prints. */
@NullMarked
package org.morphosim.cli.internal;

import org.jspecify.annotations.NullMarked;
