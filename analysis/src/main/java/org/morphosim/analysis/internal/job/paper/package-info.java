/** The computed figures and Table I of Aguilar-Hidalgo et al., arXiv:1909.13280. */
@NullMarked
package org.morphosim.analysis.internal.job.paper;

import org.jspecify.annotations.NullMarked;
