/** The main job: an ensemble, its theory, the verdict and the report, in one result folder. */
@NullMarked
package org.morphosim.analysis.internal.job.run;

import org.jspecify.annotations.NullMarked;
