/** What is reported about a tissue: weighted sums of site counts, and their values over time. */
@NullMarked
package org.morphosim.analysis.internal.theory.observable;

import org.jspecify.annotations.NullMarked;
