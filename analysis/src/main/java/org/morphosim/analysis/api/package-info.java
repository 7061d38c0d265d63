/**
 * The public Java interface: read a {@link org.morphosim.analysis.api.Scenario}, then run, solve,
 * validate or fit it. Programs written against this package keep working in later releases;
 * packages named {@code internal} may change at any time.
 *
 * <p>Values are in micrometres and seconds, and one that does not apply is NaN. All objects are
 * immutable. Bad input raises an {@link java.lang.IllegalArgumentException} whose message names the
 * cause, and a failure to write an {@link java.io.UncheckedIOException}.
 */
@NullMarked
package org.morphosim.analysis.api;

import org.jspecify.annotations.NullMarked;
