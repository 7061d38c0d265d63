/**
 * Reads measurements as labs save them. Whatever is inferred about a file is written down for the
 * user, and whatever cannot be inferred is refused with the option that settles it.
 */
@NullMarked
package org.morphosim.analysis.internal.files.lab;

import org.jspecify.annotations.NullMarked;
