/**
 * Tests an ensemble against the theory, at a stated false-alarm rate. The method is described in
 * {@code docs/validation.md}.
 */
@NullMarked
package org.morphosim.analysis.internal.ensemble.validation;

import org.jspecify.annotations.NullMarked;
