package org.morphosim.visualizer.internal.tissue;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.visualizer.internal.live.Experiment;
import sim.display.Display2D;
import sim.display.GUIState;
import sim.portrayal.DrawInfo2D;
import sim.portrayal.FieldPortrayal2D;

/** MASON's display, zooming along the tissue only, with the mouse set up for experiments. */
@SuppressWarnings("serial") // Never serialised.
public final class TissueDisplay extends Display2D {
  private static final int SHORTEST_DRAG = 5;

  private final GUIState gui;
  private final Consumer<Cells> bleacher;
  private Viewport view = new Viewport(new Cells(0, 0));
  private IntSupplier stride = () -> 1;
  private @Nullable Cells aimedAt;

  /** A drag over cells hands them to {@code bleacher}. */
  public TissueDisplay(GUIState gui, Consumer<Cells> bleacher) {
    super(1, 1, gui);
    this.gui = gui;
    this.bleacher = bleacher;
    remove(header);
    setClipping(false);
    display.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    display.setVerticalScrollBarPolicy(ScrollPaneConstants.VERTICAL_SCROLLBAR_NEVER);
    display.setWheelScrollingEnabled(false);
    insideDisplay.setName("tissue");
    insideDisplay.setToolTipText(null);
    Stream.of(insideDisplay.getMouseListeners()).forEach(insideDisplay::removeMouseListener);
    Stream.of(insideDisplay.getMouseMotionListeners())
        .forEach(insideDisplay::removeMouseMotionListener);
    insideDisplay.setupHints(true, false, false);
    insideDisplay.setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
    Gestures gestures = new Gestures();
    insideDisplay.addMouseListener(gestures);
    insideDisplay.addMouseMotionListener(gestures);
    insideDisplay.addMouseWheelListener(gestures);
  }

  /** Shows an experiment, keeping the zoom if {@code sameTissue}. */
  public void show(Experiment experiment, boolean sameTissue) {
    if (!sameTissue) {
      view = new Viewport(experiment.scenario().tissue().everywhere());
      view.resize(getWidth(), getHeight());
    }
    MoleculePortrayal molecules = new MoleculePortrayal(experiment, view);
    stride = molecules::stride;
    detatchAll();

    attach(molecules, "Molecules");
    attach(new Aim(), "Bleach");
  }

  /** One molecule in this many is drawn. */
  public int stride() {
    return stride.getAsInt();
  }

  public static Color bleachedColour() {
    return MoleculePortrayal.BLEACHED;
  }

  public void zoom(double factor) {
    view.zoom(factor, view.width() / 2.0);
    repaint();
  }

  public void fit() {
    view.fit();
    repaint();
  }

  /** The pixel at which a cell's centre is drawn. */
  public int pixelOf(int cell) {
    return (int) Math.round(view.pixel(cell));
  }

  @Override
  public void doLayout() {
    super.doLayout();
    view.resize(getWidth(), getHeight());
  }

  /** Marks the cells under a drag. */
  private final class Aim extends FieldPortrayal2D {
    @Override
    public void draw(Object field, Graphics2D graphics, DrawInfo2D info) {
      if (aimedAt != null) {
        Shape lit =
            new Rectangle2D.Double(
                view.pixel(aimedAt.from() - 0.5),
                Viewport.TOP - 3,
                aimedAt.count() * view.cellPixels(),
                view.depth() + 6);
        graphics.setColor(Palette.translucent(Palette.distinct(5), 0.4));
        graphics.fill(lit);
        graphics.setColor(Palette.distinct(0));
        graphics.draw(lit);
      }
    }
  }

  private final class Gestures extends MouseAdapter {
    private int anchor;

    @Override
    public void mousePressed(MouseEvent event) {
      // Taking the focus puts a rate that is being typed into force.
      event.getComponent().requestFocusInWindow();
      anchor = event.getX();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (pans(event)) {
        view.pan(event.getX() - anchor);
        anchor = event.getX();
      } else if (aimedAt != null || Math.abs(event.getX() - anchor) >= SHORTEST_DRAG) {
        aimedAt = view.between(anchor, event.getX());
      }
      repaint();
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      Cells cells = aimedAt;
      aimedAt = null;
      if (cells != null) {
        bleacher.accept(cells);
      } else if (!pans(event)) {
        createInspectors(new Rectangle2D.Double(event.getX(), event.getY(), 1, 1), gui);
      }
      repaint();
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      if (event.isShiftDown()) {
        view.pan(-40 * event.getPreciseWheelRotation());
      } else {
        view.zoom(Math.pow(1.25, -event.getPreciseWheelRotation()), event.getX());
      }
      repaint();
    }

    private boolean pans(MouseEvent event) {
      return event.isShiftDown() || !SwingUtilities.isLeftMouseButton(event);
    }
  }
}
