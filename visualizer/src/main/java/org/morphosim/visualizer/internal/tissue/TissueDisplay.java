package org.morphosim.visualizer.internal.tissue;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.visualizer.internal.live.CellColouring;
import org.morphosim.visualizer.internal.live.Experiment;
import sim.display.Display2D;
import sim.display.GUIState;

/** MASON's display, with a zoom of its own, and the mouse set up for experiments. */
@SuppressWarnings("serial") // Never serialised.
public final class TissueDisplay extends Display2D {
  private static final int SHORTEST_DRAG = 5;

  private final GUIState gui;
  private final Supplier<RegionShape> shape;
  private final Consumer<Region> onRegion;
  private Portrayals shown;

  /** All that draws one experiment. */
  private record Portrayals(
      CellShapes shapes,
      Viewport view,
      CellPortrayal cells,
      MoleculePortrayal molecules,
      RegionPortrayal regions) {
    static Portrayals of(Experiment experiment, CellShapes shapes, Viewport view) {
      Backdrop backdrop =
          new Backdrop(shapes, experiment.scenario().kinetics().source().region(), view);
      CellPortrayal cells = new CellPortrayal(experiment, shapes, backdrop, view);
      return new Portrayals(
          shapes,
          view,
          cells,
          new MoleculePortrayal(experiment, shapes, backdrop, view),
          new RegionPortrayal(experiment, shapes, view, cells::inspected));
    }

    static Portrayals of(Experiment experiment) {
      CellShapes shapes = new CellShapes(experiment.sites().tissue());
      return of(experiment, shapes, new Viewport(shapes));
    }
  }

  /** A drag draws a region of {@code shape} for {@code onRegion}. It may hold no cell. */
  public TissueDisplay(
      GUIState gui, Experiment first, Supplier<RegionShape> shape, Consumer<Region> onRegion) {
    super(1, 1, gui);
    this.gui = gui;
    this.shape = shape;
    this.onRegion = onRegion;
    shown = Portrayals.of(first);
    attachShown();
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

  /** Shows another experiment, keeping the zoom if {@code sameTissue}. */
  public void show(Experiment experiment, boolean sameTissue) {
    shown =
        sameTissue
            ? Portrayals.of(experiment, shown.shapes(), shown.view())
            : Portrayals.of(experiment);
    shown.view().resize(getWidth(), getHeight());
    attachShown();
  }

  /** Colours the cells by these values, or with none draws the molecules. */
  public void colour(CellColouring.@Nullable Values values) {
    shown.cells().setValues(values);
    shown.molecules().setDotted(values == null);
    repaint();
  }

  /** One molecule in this many is drawn. */
  public int stride() {
    return shown.molecules().stride();
  }

  public static Color invisibleColour() {
    return MoleculePortrayal.INVISIBLE;
  }

  public void zoom(double factor) {
    shown.view().zoom(factor, shown.view().middle());
    repaint();
  }

  public void fit() {
    shown.view().fit();
    repaint();
  }

  /** The pixel at which the middle of the cell with a number is drawn. */
  public java.awt.Point pixelOf(int number) {
    Rectangle2D box = shown.shapes().bounds(shown.shapes().tissue().indexOf(number));
    return new java.awt.Point(
        (int) Math.round(shown.view().x(box.getCenterX())),
        (int) Math.round(shown.view().y(box.getCenterY())));
  }

  @Override
  public void doLayout() {
    super.doLayout();
    shown.view().resize(getWidth(), getHeight());
  }

  private void attachShown() {
    detatchAll();
    attach(shown.cells(), "Cells");
    attach(shown.molecules(), "Molecules");
    attach(shown.regions(), "Regions");
  }

  private final class Gestures extends MouseAdapter {
    private final List<Point> path = new ArrayList<>();
    private Point2D anchor = new Point2D.Double();
    private @Nullable Sketch sketch;

    @Override
    public void mousePressed(MouseEvent event) {
      // Taking the focus puts a rate that is being typed into force.
      event.getComponent().requestFocusInWindow();
      anchor = event.getPoint();
      path.clear();
      path.add(shown.view().position(anchor));
      setSketch(null);
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (pans(event)) {
        shown.view().pan(event.getX() - anchor.getX(), event.getY() - anchor.getY());
        anchor = event.getPoint();
        setSketch(null);
      } else if (sketch != null || anchor.distance(event.getPoint()) >= SHORTEST_DRAG) {
        path.add(shown.view().position(event.getPoint()));
        setSketch(Sketch.of(shown.shapes(), shape.get(), path));
      }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      if (sketch != null) {
        onRegion.accept(sketch.region());
      } else if (!pans(event) && event.getY() < shown.view().floor()) {
        createInspectors(new Rectangle2D.Double(event.getX(), event.getY(), 1, 1), gui);
      }
      setSketch(null);
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      if (event.isShiftDown()) {
        shown.view().pan(-40 * event.getPreciseWheelRotation(), 0);
      } else {
        shown.view().zoom(Math.pow(1.25, -event.getPreciseWheelRotation()), event.getPoint());
      }
      repaint();
    }

    private void setSketch(@Nullable Sketch next) {
      sketch = next;
      shown.regions().setSketch(next);
      repaint();
    }

    private boolean pans(MouseEvent event) {
      return event.isShiftDown() || !SwingUtilities.isLeftMouseButton(event);
    }
  }
}
