package org.morphosim.analysis.internal.files.stack;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.TiffEncoder;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Raster;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * Writes counts as an ImageJ hyperstack, with a channel for each pool and a frame for each evenly
 * spaced sample. A cell's molecules, with its share of its gaps', are spread evenly over its
 * pixels.
 */
public final class Hyperstack {
  /** A classic TIFF file cannot be larger than twice this. */
  private static final double MAX_BYTES = 2e9;

  private final Scenario scenario;
  private final List<Scheme.Pool> pools;
  private final PixelGrid grid;
  private final int frames;

  /**
   * Lays out the stack.
   *
   * @throws InputException if it would be too large
   */
  public Hyperstack(Scenario scenario) {
    this.scenario = scenario;
    pools = scenario.kinetics().scheme().pools();
    grid = new PixelGrid(scenario.tissue());
    frames = scenario.sampling().evenCount();
    double bytes = (double) Float.BYTES * grid.width * grid.height * pools.size() * frames;
    if (bytes > MAX_BYTES || grid.isTooLarge()) {
      throw new InputException(
          "--stack: "
              + Words.count(frames, "frame")
              + " of "
              + Words.count(grid.width)
              + " × "
              + Words.count(grid.height)
              + " pixels would take "
              + Words.number(bytes / 1e9, 2)
              + " GB. The limits are "
              + Words.number(MAX_BYTES / 1e9)
              + " GB and "
              + Words.count(Raster.MAX_PIXELS)
              + " pixels. Raise sampleEvery, or use a smaller tissue.");
    }
  }

  /** The file, given the molecules in every site at each sample. */
  public ResultFolder.Content of(Sites sites, IntFunction<double[]> counts) {
    List<List<SiteSum>> byPool =
        IntStream.range(0, pools.size())
            .mapToObj(
                pool -> sites.compartments().stream().filter(each -> each.pool() == pool).toList())
            .map(
                own ->
                    IntStream.range(0, scenario.tissue().cellCount())
                        .mapToObj(cell -> SiteSum.inCells(sites, new int[] {cell}, own))
                        .toList())
            .toList();
    return out -> {
      Slices slices = new Slices(byPool, counts);
      ImagePlus image = new ImagePlus("", slices);
      image.setDimensions(pools.size(), 1, frames);
      image.setOpenAsHyperStack(true);
      // The brightest pixel of the first or the last frame.
      image.setDisplayRange(
          0,
          IntStream.range(0, pools.size())
              .flatMap(pool -> IntStream.of(pool + 1, slices.getSize() - pool))
              .mapToDouble(slice -> slices.getProcessor(slice).getMax())
              .max()
              .orElseThrow());
      calibrate(image.getCalibration());
      FileInfo file = image.getFileInfo();
      file.description = new FileSaver(image).getDescriptionString();
      file.sliceLabels =
          IntStream.rangeClosed(1, slices.getSize())
              .mapToObj(slices::getSliceLabel)
              .toArray(String[]::new);
      file.virtualStack = slices;
      new TiffEncoder(file).write(out);
    };
  }

  private void calibrate(Calibration calibration) {
    calibration.setUnit("micron");
    calibration.pixelWidth = grid.pixelSize;
    calibration.pixelHeight = grid.pixelSize;
    calibration.xOrigin = 0 - grid.corner.x() / grid.pixelSize;
    calibration.yOrigin = 0 - grid.corner.y() / grid.pixelSize;
    calibration.setTimeUnit("sec");
    calibration.frameInterval = scenario.sampling().interval();
  }

  /** Paints each image as it is written, so that the stack need not fit in memory. */
  private final class Slices extends VirtualStack {
    private final List<List<SiteSum>> byPool;
    private final IntFunction<double[]> counts;

    Slices(List<List<SiteSum>> byPool, IntFunction<double[]> counts) {
      super(grid.width, grid.height, null, null);
      this.byPool = byPool;
      this.counts = counts;
      setBitDepth(Float.SIZE);
    }

    @Override
    public int getSize() {
      return frames * pools.size();
    }

    @Override
    public int size() {
      return getSize();
    }

    @Override
    public ImageProcessor getProcessor(int slice) {
      double[] bySite = counts.apply((slice - 1) / pools.size());
      List<SiteSum> cells = byPool.get((slice - 1) % pools.size());
      return new FloatProcessor(
          grid.width, grid.height, grid.paint(cell -> cells.get(cell).over(bySite)));
    }

    @Override
    public String getSliceLabel(int slice) {
      return pools.get((slice - 1) % pools.size()).name()
          + " at "
          + Words.number(scenario.sampling().time((slice - 1) / pools.size()))
          + " s";
    }
  }
}
