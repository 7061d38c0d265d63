/** A run as image stacks, to be analysed in Fiji as a microscope's movie would be. */
@NullMarked
package org.morphosim.analysis.internal.files.stack;

import org.jspecify.annotations.NullMarked;
