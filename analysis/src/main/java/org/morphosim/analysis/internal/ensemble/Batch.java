package org.morphosim.analysis.internal.ensemble;

import java.util.Optional;

/** The results of one or more consecutive replicates. */
public interface Batch {
  void addTo(Tally tally);

  /** How long they took, which is about how long the next batch will. */
  double seconds();

  /** The followed molecules, if this is a single replicate that has any. */
  default Optional<Tracks> tracks() {
    return Optional.empty();
  }
}
