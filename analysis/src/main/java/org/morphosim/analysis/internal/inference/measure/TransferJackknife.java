package org.morphosim.analysis.internal.inference.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.geometry.Sites;

/**
 * Independent batches of one pulse-chase experiment, whose scatter gives each estimate's interval.
 */
final class TransferJackknife {
  private final Transfer all;
  private final List<Transfer> leavingOneOut;

  /** Takes the shares found, by batch, sublattice of release and site. */
  TransferJackknife(Sites sites, double lag, List<double[][]> batches) {
    List<Sublattice> lattices = Sublattice.of(sites);
    double[][] total = new double[lattices.size()][sites.count()];
    for (double[][] batch : batches) {
      Arrays.setAll(total, origin -> Series.zip(total[origin], batch[origin], Double::sum));
    }
    int count = batches.size();
    all =
        new Transfer(
            sites,
            lattices,
            lag,
            Stream.of(total)
                .map(sums -> Series.map(sums, sum -> sum / count))
                .toArray(double[][]::new));
    leavingOneOut =
        batches.stream()
            .map(
                batch ->
                    IntStream.range(0, total.length)
                        .mapToObj(
                            origin ->
                                Series.zip(
                                    total[origin],
                                    batch[origin],
                                    (sum, own) -> (sum - own) / (count - 1)))
                        .toArray(double[][]::new))
            .map(finds -> new Transfer(sites, lattices, lag, finds))
            .toList();
  }

  Estimate estimate(ToDoubleFunction<Transfer> statistic) {
    return Estimate.jackknife(
        statistic.applyAsDouble(all), leavingOneOut.stream().mapToDouble(statistic).toArray());
  }
}
