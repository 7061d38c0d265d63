package org.morphosim.visualizer.internal.window;

import java.awt.Graphics;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.report.figure.Picture;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.visualizer.internal.live.Comparison;
import org.morphosim.visualizer.internal.live.History;
import org.morphosim.visualizer.internal.live.Snapshot;

/**
 * The three plots. They are worked out and drawn on a thread of their own, and shown as one image.
 */
@SuppressWarnings("serial") // Never serialised.
final class LivePlots extends JComponent {
  private static final int PAUSE_MILLISECONDS = 80;

  /** After this long, waiting snapshots are plotted without a theory of their own, but the last. */
  private static final long SOLVING_NANOSECONDS = 100_000_000;

  /** The thread rests for as long as it worked, up to this, and leaves the processor to the run. */
  private static final long LONGEST_REST_NANOSECONDS = 1_000_000_000;

  /** While the theory is being solved, snapshots wait this far apart, and up to this many. */
  private static final long SNAPSHOT_NANOSECONDS = 250_000_000;

  private static final int MOST_WAITING = 100;

  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(Workers::daemon);
  private final Status status;
  private final Runnable onSolved;
  private volatile @Nullable Feed feed;
  private volatile boolean logarithmic;
  private @Nullable BufferedImage image;
  private final AtomicBoolean stale = new AtomicBoolean();
  private long restingUntil = System.nanoTime();

  /** The snapshots of one experiment, waiting to be plotted. */
  static final class Feed implements Consumer<Snapshot> {
    private final Scenario scenario;
    private final Queue<Snapshot> waiting = new ConcurrentLinkedQueue<>();
    private @Nullable History history;
    private volatile @Nullable Comparison latest;
    private long lastAccepted;

    Feed(Scenario scenario) {
      this.scenario = scenario;
    }

    @Override
    public void accept(Snapshot snapshot) {
      waiting.add(snapshot);
      lastAccepted = System.nanoTime();
    }

    private History catchUp() {
      if (history == null) {
        history = new History(scenario);
      }
      long start = System.nanoTime();
      for (int left = waiting.size(); left > 0; left--) {
        if (left == 1 || System.nanoTime() - start < SOLVING_NANOSECONDS) {
          latest = history.add(waiting.remove());
        } else {
          history.addWithoutTheory(waiting.remove());
        }
      }
      return history;
    }
  }

  /** {@code onSolved} runs on Swing's thread whenever there may be a later comparison. */
  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
  LivePlots(Status status, Runnable onSolved) {
    this.onSolved = onSolved;
    this.status = status;
    setName("plots");
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            stale.set(true);
          }
        });
    worker.scheduleWithFixedDelay(
        this::redrawIfRested, 0, PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
  }

  void watch(Feed next) {
    feed = next;
    image = null;
    repaint();
  }

  /** The latest moment for which the theory has been solved, if there is one yet. */
  @Nullable Comparison latest() {
    Feed watched = feed;
    return watched == null ? null : watched.latest;
  }

  /** Whether a new snapshot would be plotted next, or the kymograph would have a gap without it. */
  boolean wantsSnapshot() {
    Feed watched = feed;
    return watched != null
        && (watched.waiting.isEmpty()
            || (watched.waiting.size() < MOST_WAITING
                && System.nanoTime() - watched.lastAccepted > SNAPSHOT_NANOSECONDS));
  }

  void setLogarithmic(boolean on) {
    logarithmic = on;
    stale.set(true);
  }

  void close() {
    worker.shutdownNow();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    graphics.drawImage(image, 0, 0, getWidth() / 3 * 3, getHeight(), null);
  }

  private void redrawIfRested() {
    long start = System.nanoTime();
    if (start - restingUntil >= 0) {
      redraw();
      long end = System.nanoTime();
      restingUntil = end + Math.min(end - start, LONGEST_REST_NANOSECONDS);
    }
  }

  private void redraw() {
    Feed watched = feed;
    int width = getWidth();
    int height = getHeight();
    if (watched == null
        || width < 3
        || height < 1
        || !(stale.getAndSet(false) || !watched.waiting.isEmpty())) {
      return;
    }
    try {
      History history = watched.catchUp();
      Comparison latest = watched.latest;
      if (latest == null) {
        return;
      }
      double scale = getGraphicsConfiguration().getDefaultTransform().getScaleX();
      List<Plot> panels =
          List.of(
              history.profile(latest, logarithmic), history.kymograph(), history.recovery(latest));
      BufferedImage drawn = new Picture(panels, 3, width / 3, height).image(scale);
      SwingUtilities.invokeLater(
          () -> {
            if (watched.equals(feed)) {
              image = drawn;
              repaint();
              onSolved.run();
            }
          });
    } catch (RuntimeException e) {
      SwingUtilities.invokeLater(
          () -> status.complain(new IllegalStateException("The plots failed: " + e, e)));
    }
  }
}
