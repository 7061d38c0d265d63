/** Speed and memory of the engines. {@code benchmarks/run} runs them all and prints tables. */
@NullMarked
package org.morphosim.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
