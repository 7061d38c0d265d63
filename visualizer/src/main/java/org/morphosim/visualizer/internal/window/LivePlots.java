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
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.visualizer.internal.live.History;
import org.morphosim.visualizer.internal.live.Snapshot;

/**
 * The three plots. They are worked out and drawn on a thread of their own, and shown as one image.
 */
@SuppressWarnings("serial") // Never serialised.
final class LivePlots extends JComponent {
  private static final int PAUSE_MILLISECONDS = 80;

  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(Workers::daemon);
  private final Status status;
  private volatile @Nullable Feed feed;
  private volatile boolean logarithmic;
  private volatile @Nullable BufferedImage image;
  private final AtomicBoolean stale = new AtomicBoolean();

  /** The snapshots of one experiment, waiting to be plotted. */
  static final class Feed implements Consumer<Snapshot> {
    private final Scenario scenario;
    private final Queue<Snapshot> waiting = new ConcurrentLinkedQueue<>();
    private @Nullable History history;

    Feed(Scenario scenario) {
      this.scenario = scenario;
    }

    @Override
    public void accept(Snapshot snapshot) {
      waiting.add(snapshot);
    }

    private History catchUp() {
      if (history == null) {
        history = new History(scenario);
      }
      for (int left = waiting.size(); left > 0; left--) {
        history.add(waiting.remove());
      }
      return history;
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
  LivePlots(Status status) {
    this.status = status;
    setName("plots");
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            stale.set(true);
          }
        });
    worker.scheduleWithFixedDelay(this::redraw, 0, PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
  }

  void watch(Feed next) {
    feed = next;
  }

  /** Whether a new snapshot would be plotted next, rather than wait behind others. */
  boolean isIdle() {
    Feed watched = feed;
    return watched != null && watched.waiting.isEmpty();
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
      double scale = getGraphicsConfiguration().getDefaultTransform().getScaleX();
      image =
          new Picture(
                  List.of(history.profile(logarithmic), history.kymograph(), history.recovery()),
                  3,
                  width / 3,
                  height)
              .image(scale);
      repaint();
    } catch (RuntimeException e) {
      SwingUtilities.invokeLater(
          () -> status.complain(new IllegalStateException("The plots failed: " + e, e)));
    }
  }
}
