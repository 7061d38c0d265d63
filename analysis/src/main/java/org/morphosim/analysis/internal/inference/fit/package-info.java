/**
 * Estimates rates from measurements by least squares on the exact theory, with profile-likelihood
 * intervals. The method is described in {@code docs/fitting.md}.
 */
@NullMarked
package org.morphosim.analysis.internal.inference.fit;

import org.jspecify.annotations.NullMarked;
