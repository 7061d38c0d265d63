/** Runs many replicates and adds them up exactly, so that how they were divided leaves no trace. */
@NullMarked
package org.morphosim.analysis.internal.ensemble;

import org.jspecify.annotations.NullMarked;
