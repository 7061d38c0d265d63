package org.morphosim.analysis.internal.ensemble;

import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.SiteSum;

/**
 * Turns the counts of a sample into twice each observable, which is a whole number. All terms lie
 * in flat arrays, which on a sheet is more than twice as fast as asking each observable in turn.
 */
final class SampleRecorder {
  /** The first observables are the sites themselves, and need no terms. */
  private final int sites;

  /** Where the terms of each later observable end. */
  private final int[] ends;

  private final int[] termSites;
  private final byte[] doubledWeights;

  SampleRecorder(Observables observables) {
    sites = observables.sites().count();
    ends = new int[observables.count() - sites];
    int terms = 0;
    for (int i = 0; i < ends.length; i++) {
      terms += observables.get(sites + i).terms();
      ends[i] = terms;
    }
    termSites = new int[terms];
    doubledWeights = new byte[terms];
    for (int i = 0, at = 0; i < ends.length; i++) {
      SiteSum sum = observables.get(sites + i);
      for (int term = 0; term < sum.terms(); term++, at++) {
        termSites[at] = sum.site(term);
        doubledWeights[at] = (byte) (2 * sum.weight(term));
      }
    }
  }

  /** The number of observables. */
  int width() {
    return sites + ends.length;
  }

  /** Writes one sample's values into their place among those of all samples. */
  void record(int sample, long[] counts, long[] doubled) {
    int start = sample * width();
    for (int site = 0; site < sites; site++) {
      doubled[start + site] = 2 * counts[site];
    }
    for (int i = 0, term = 0; i < ends.length; i++) {
      long sum = 0;
      for (; term < ends[i]; term++) {
        sum += doubledWeights[term] * counts[termSites[term]];
      }
      doubled[start + sites + i] = sum;
    }
  }
}
