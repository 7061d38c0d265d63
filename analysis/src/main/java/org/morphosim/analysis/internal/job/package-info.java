/**
 * What long jobs have in common: division into shards, saving as they go, and recognising the
 * folders that belong to them.
 */
@NullMarked
package org.morphosim.analysis.internal.job;

import org.jspecify.annotations.NullMarked;
