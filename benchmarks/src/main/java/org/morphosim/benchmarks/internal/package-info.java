/** Speed and memory of the engines. {@code benchmarks/run} runs them all and prints one table. */
@NullMarked
package org.morphosim.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
