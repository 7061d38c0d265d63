/** Runs replicates on Spark. Saving, resuming, theory and reports are those of any other run. */
@NullMarked
package org.morphosim.cluster.internal;

import org.jspecify.annotations.NullMarked;
