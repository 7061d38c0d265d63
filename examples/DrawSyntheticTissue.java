import ij.gui.OvalRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;

/**
 * Draws the synthetic segmentation and its two ROIs into the working folder. Run it as {@code java
 * -cp morphosim.jar DrawSyntheticTissue.java}.
 */
final class DrawSyntheticTissue {
  private static final int WIDTH = 520;
  private static final int HEIGHT = 340;

  /** The least distance between the cells' centres, in pixels. */
  private static final double SPACING = 14;

  public static void main(String[] arguments) throws IOException {
    Random random = new Random(1);
    List<Point2D> centres = new ArrayList<>();
    for (int attempt = 0; attempt < 100_000; attempt++) {
      Point2D next = new Point2D.Double(WIDTH * random.nextDouble(), HEIGHT * random.nextDouble());
      if (centres.stream().allMatch(centre -> centre.distance(next) > SPACING)) {
        centres.add(next);
      }
    }
    List<Point2D> cells =
        centres.stream()
            .filter(at -> Math.hypot((at.getX() - 260) / 240, (at.getY() - 170) / 150) < 1)
            .toList();
    BufferedImage labels = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_USHORT_GRAY);
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        Point2D nearest = centres.get(0);
        for (Point2D centre : centres) {
          nearest = centre.distanceSq(x, y) < nearest.distanceSq(x, y) ? centre : nearest;
        }
        labels.getRaster().setSample(x, y, 0, cells.indexOf(nearest) + 1);
      }
    }
    ImageIO.write(labels, "png", new File("synthetic-cells.png"));
    int[] xs = {175, 215, 205, 220, 180, 165};
    int[] ys = {5, 5, 170, 335, 335, 170};
    RoiEncoder.save(new PolygonRoi(xs, ys, xs.length, Roi.POLYGON), "synthetic-source.roi");
    RoiEncoder.save(new OvalRoi(250, 120, 60, 100), "synthetic-clone.roi");
  }
}
