package org.morphosim.visualizer.internal.window;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JFrame;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.visualizer.internal.live.Experiment;
import sim.display.Controller;
import sim.engine.Stoppable;
import sim.portrayal.Inspector;
import sim.util.Bag;

/** The MASON controller: it plays a session frame by frame, and hosts its inspectors. */
final class Player implements Controller {
  private static final int FRAME_MILLISECONDS = 30;

  /** Simulating gets as much of each frame as leaves frames this short, in seconds. */
  private static final double SLOWEST_WANTED = 0.032;

  /** A stall longer than this, in seconds, is not made up for. */
  private static final double LONGEST_FRAME = 0.1;

  private final Session session;
  private final Status status;
  private final javax.swing.Timer timer =
      new javax.swing.Timer(FRAME_MILLISECONDS, event -> frame());
  private final List<JFrame> frames = new ArrayList<>();
  private final List<Inspector> inspectors = new ArrayList<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private double speed = 1;
  private boolean keepingUp = true;
  private double allowance = 0.01;
  private long lastFrame;

  /** A running mean of the time from frame to frame. */
  private double frameSeconds = FRAME_MILLISECONDS / 1000.0;

  Player(Session session, Status status) {
    this.session = session;
    this.status = status;
    session.init(this);
  }

  Experiment experiment() {
    return session.experiment();
  }

  /** Adds something to run whenever the state may have changed. */
  void onRefresh(Runnable listener) {
    listeners.add(listener);
  }

  boolean isPlaying() {
    return timer.isRunning();
  }

  void setPlaying(boolean playing) {
    lastFrame = System.nanoTime();
    if (playing) {
      timer.start();
    } else {
      timer.stop();
    }
    refresh();
  }

  /** Sets the simulated seconds per real second. */
  void setSpeed(double newSpeed) {
    speed = newSpeed;
  }

  /** Whether the last frame reached the speed asked for. */
  boolean isKeepingUp() {
    return keepingUp || !isPlaying();
  }

  long framesPerSecond() {
    return Math.round(1 / frameSeconds);
  }

  void stepOnce() {
    timer.stop();
    status.attempt(experiment()::step);
    refresh();
  }

  /** Applies an action that may turn out not to be allowed, and reports either way. */
  void intervene(Supplier<Action> action, String done) {
    status.attempt(
        () -> {
          experiment().intervene(action.get());
          return done + " at " + Experiment.describe(experiment().time()) + ".";
        });
    refresh();
  }

  void replace(Experiment next) {
    inspectors.clear();
    session.replace(next);
  }

  private void frame() {
    long now = System.nanoTime();
    double elapsed = (double) (now - lastFrame) / 1e9;
    double from = experiment().time();
    double to = from + speed * Math.min(LONGEST_FRAME, elapsed);
    double duration = experiment().scenario().sampling().duration();

    frameSeconds += (elapsed - frameSeconds) / 30;
    allowance = Math.max(0.003, Math.min(0.025, allowance + (SLOWEST_WANTED - elapsed) / 10));
    lastFrame = now;
    session.aimAt(from < duration ? Math.min(to, duration) : to, allowance);
    try {
      keepingUp = session.step();
      if (from < duration && experiment().time() >= duration) {
        timer.stop();
        status.say(
            "The scenario ends here, at " + Words.time(duration) + ". Play goes on beyond it.");
      }
    } catch (InputException e) {
      timer.stop();
      status.complain(e);
    }
    refresh();
  }

  @Override
  public void refresh() {
    inspectors.forEach(Inspector::updateInspector);
    listeners.forEach(Runnable::run);
  }

  @Override
  @SuppressWarnings("deprecation") // The interface still requires it.
  public void doChangeCode(Runnable change) {
    change.run();
  }

  @Override
  public void setInspectors(Bag chosen, Bag names) {
    if (!chosen.isEmpty()) {
      List<String> selected = new ArrayList<>();
      for (int i = 0; i < chosen.size(); i++) {
        Inspector next = (Inspector) chosen.get(i);
        inspectors.removeIf(earlier -> earlier.getTitle().equals(next.getTitle()));
        inspectors.add(next);
        selected.add(names.get(i).toString());
      }
      inspectors.sort(Comparator.comparing(Inspector::getTitle));
      status.say("Selected " + String.join(" and ", selected) + ".");
      refresh();
    }
  }

  @Override
  public void registerInspector(Inspector inspector, Stoppable stopper) {
    inspectors.add(inspector);
  }

  @Override
  @SuppressWarnings("NonApiType") // MASON's signature.
  public ArrayList<Inspector> getAllInspectors() {
    return new ArrayList<>(inspectors);
  }

  @Override
  public boolean registerFrame(JFrame frame) {
    return frames.add(frame);
  }

  @Override
  public boolean unregisterFrame(JFrame frame) {
    return frames.remove(frame);
  }

  @Override
  public boolean unregisterAllFrames() {
    frames.clear();
    return true;
  }

  @Override
  @SuppressWarnings("NonApiType") // MASON's signature.
  public ArrayList<JFrame> getAllFrames() {
    return new ArrayList<>(frames);
  }
}
