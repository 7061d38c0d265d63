/** Runs the same assays on several scenarios, in theory, and ranks them by how well they differ. */
@NullMarked
package org.morphosim.analysis.internal.inference.compare;

import org.jspecify.annotations.NullMarked;
