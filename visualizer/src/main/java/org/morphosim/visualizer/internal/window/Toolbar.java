package org.morphosim.visualizer.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JSlider;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Presets;

/** The controls that play a run, and those that open and save. */
final class Toolbar {
  /** The speed slider counts tenths of a decade. */
  private static final double STEPS_PER_DECADE = 10;

  private final Player player;
  private final JButton play;
  private final JSlider speed = Widgets.named("speed", new JSlider(-60, 40));
  private final JLabel pace = Widgets.quiet("");
  private final Box whole;

  Toolbar(Player player, FileActions files, Runnable reset) {
    this.player = player;
    play = Widgets.button("Play", "Play or pause", () -> player.setPlaying(!player.isPlaying()));
    play.putClientProperty(
        FlatClientProperties.STYLE,
        "background: #0072b2; foreground: #fff; focusedBackground: #0072b2; borderWidth: 0;"
            + " minimumWidth: 84");
    speed.setOpaque(false);
    speed.setMaximumSize(new java.awt.Dimension(190, 30));
    speed.addChangeListener(event -> refresh());
    pace.setPreferredSize(new java.awt.Dimension(260, 30));

    JPopupMenu menu = new JPopupMenu();
    for (String name : Presets.NAMES) {
      menu.add(Widgets.named(name, new JMenuItem(name)))
          .addActionListener(event -> files.openPreset(name));
    }
    JButton presets = Widgets.named("Presets", new JButton("Presets"));
    presets.addActionListener(event -> menu.show(presets, 0, presets.getHeight()));
    whole =
        Widgets.row(
            6,
            play,
            Widgets.button("Step", "Carry out one single event", player::stepOnce),
            Widgets.button(
                "Reset", "Go back to time zero, without the changes made by hand", reset),
            Box.createHorizontalStrut(10),
            new JLabel("Speed"),
            speed,
            pace,
            Box.createHorizontalGlue(),
            presets,
            Widgets.button("Open…", "Open a scenario or a segmented image", files::open),
            Widgets.button(
                "Save scenario…",
                "Save this run, with the changes made by hand",
                files::saveScenario),
            Widgets.button(
                "Save picture…", "Save the tissue and the plots as a PNG", files::savePicture));
  }

  JComponent component() {
    return whole;
  }

  /** Chooses the speed at which a run of this duration takes about a minute. */
  void suit(double duration) {
    speed.setValue((int) Math.round(STEPS_PER_DECADE * Math.log10(duration / 60)));
  }

  void refresh() {
    double wanted = Math.pow(10, speed.getValue() / STEPS_PER_DECADE);
    player.setSpeed(wanted);
    play.setText(player.isPlaying() ? "Pause" : "Play");
    pace.setText(
        (player.isKeepingUp() ? Words.time(wanted) + " per second" : "at this computer's limit")
            + (player.isPlaying() ? ", " + player.framesPerSecond() + " frames/s" : ""));
  }
}
