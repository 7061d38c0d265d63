package org.morphosim.visualizer.internal.window;

import java.awt.BorderLayout;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.WindowConstants;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.visualizer.internal.live.Experiment;
import org.morphosim.visualizer.internal.tissue.RegionShape;
import org.morphosim.visualizer.internal.tissue.TissueDisplay;

/** Puts the parts of the window together, and switches them from one scenario to the next. */
final class MainWindow {
  private final JFrame frame = new JFrame();
  private final Status status = new Status();
  private final LivePlots plots = new LivePlots(status, this::solved);
  private final Readouts readouts = new Readouts();
  private final JScrollPane sidebarHolder = new JScrollPane();
  private final JSplitPane scene = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true);
  private final Player player;
  private final TissueCard tissue;
  private final Toolbar toolbar;
  private Sidebar sidebar;
  private double plotted;

  MainWindow(Scenario scenario, Runnable onClose) {
    LivePlots.Feed feed = new LivePlots.Feed(scenario);
    Session session = new Session(new Experiment(scenario, feed));
    player = new Player(session, status);
    sidebar = new Sidebar(player, status);
    tissue =
        new TissueCard(
            new TissueDisplay(session, session.experiment(), this::regionShape, this::useRegion),
            session.experiment(),
            plots::latest);
    fillScene();
    toolbar =
        new Toolbar(
            player,
            new FileActions(
                scene, status, () -> player.experiment().asScenario(), next -> start(next, false)),
            () -> {
              start(player.experiment().scenario(), true);
              status.say("Back at time zero.");
            });

    sidebarHolder.setBorder(null);
    sidebarHolder.getViewport().setBackground(Widgets.CANVAS);
    sidebarHolder.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    JPanel body =
        Widgets.around(
            scene,
            10,
            Map.of(BorderLayout.NORTH, toolbar.component(), BorderLayout.EAST, sidebarHolder));
    body.setBorder(BorderFactory.createEmptyBorder(10, 12, 0, 12));
    frame.getContentPane().setBackground(Widgets.CANVAS);
    frame.add(body);
    frame.add(status.component(), BorderLayout.SOUTH);
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            player.setPlaying(false);
            plots.close();
            session.quit();
            onClose.run();
          }
        });
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setSize(Math.min(1500, screen.width), Math.min(860, screen.height));
    frame.setMinimumSize(
        new java.awt.Dimension(Math.min(1000, screen.width), Math.min(600, screen.height)));
    player.registerFrame(frame);
    player.onRefresh(this::refresh);
    present(feed, false);
    frame.setVisible(true);
  }

  JFrame frame() {
    return frame;
  }

  Player player() {
    return player;
  }

  private void fillScene() {
    JCheckBox logarithmic = Widgets.named("Log profile", new JCheckBox("Log profile"));
    logarithmic.setOpaque(false);
    logarithmic.addActionListener(event -> plots.setLogarithmic(logarithmic.isSelected()));
    JPanel lower =
        Widgets.card(
            Widgets.around(
                plots,
                8,
                Map.of(
                    BorderLayout.NORTH,
                    Widgets.row(
                        0, readouts.component(), Box.createHorizontalGlue(), logarithmic))));
    JComponent upper = tissue.component();
    for (JComponent card : List.of(upper, lower)) {
      card.setMinimumSize(new java.awt.Dimension(1, 190));
      card.setPreferredSize(card.getMinimumSize());
    }
    scene.setOpaque(false);
    scene.setDividerSize(10);
    scene.setTopComponent(upper);
    scene.setBottomComponent(lower);
  }

  private RegionShape regionShape() {
    return sidebar.region().shape();
  }

  private void useRegion(Region region) {
    sidebar.region().apply(region);
  }

  /** While the run plays, its next frame shows the new theory anyway. */
  private void solved() {
    if (!player.isPlaying()) {
      tissue.refresh();
    }
  }

  private void start(Scenario scenario, boolean again) {
    LivePlots.Feed feed = new LivePlots.Feed(scenario);
    player.replace(new Experiment(scenario, feed));
    sidebar = new Sidebar(player, status);
    tissue.show(player.experiment(), again);
    present(feed, again);
  }

  private void present(LivePlots.Feed feed, boolean again) {
    Scenario scenario = player.experiment().scenario();
    frame.setTitle(scenario.name() + " – morphosim");
    sidebarHolder.setViewportView(sidebar.component());
    plots.watch(feed);
    plotted = 0;
    if (!again) {
      toolbar.suit(scenario.sampling().duration());
      scene.setResizeWeight(scenario.tissue().isRow() ? 0.45 : 0.75);
      scene.resetToPreferredSizes();
    }
    player.setPlaying(false);
    frame.revalidate();
  }

  private void refresh() {
    Experiment experiment = player.experiment();
    if (experiment.time() != plotted && (plots.wantsSnapshot() || !player.isPlaying())) {
      plotted = experiment.time();
      experiment.show();
    }
    toolbar.refresh();
    sidebar.refresh();
    readouts.refresh(experiment);
    tissue.refresh();
  }
}
