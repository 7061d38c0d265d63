package org.morphosim.visualizer.internal.tissue;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphosim.visualizer.internal.live.CellColouring;
import org.morphosim.visualizer.internal.live.Experiment;
import sim.display.GUIState;
import sim.portrayal.DrawInfo2D;
import sim.portrayal.FieldPortrayal2D;
import sim.portrayal.Inspector;
import sim.portrayal.LocationWrapper;
import sim.util.Bag;

/** Draws each cell in the colour of its value, and finds the cell under a click. */
@SuppressWarnings("serial") // Never serialised.
final class CellPortrayal extends FieldPortrayal2D {
  private static final int NO_VALUE = 0xC4C8CC;

  private final Experiment experiment;
  private final CellShapes shapes;
  private final Backdrop backdrop;
  private final Viewport view;
  private final DotCanvas canvas = new DotCanvas();
  private int @Nullable [] colours;
  private OptionalInt inspected = OptionalInt.empty();

  CellPortrayal(Experiment experiment, CellShapes shapes, Backdrop backdrop, Viewport view) {
    this.experiment = experiment;
    this.shapes = shapes;
    this.backdrop = backdrop;
    this.view = view;
  }

  /** Without values nothing is drawn, but cells can still be clicked. */
  void setValues(CellColouring.@Nullable Values values) {
    colours =
        values == null
            ? null
            : IntStream.range(0, shapes.tissue().cellCount())
                .mapToDouble(values::inCell)
                .mapToInt(
                    value ->
                        Double.isNaN(value) ? NO_VALUE : values.scale().colourOf(value).getRGB())
                .toArray();
  }

  /** The index of the cell that was clicked last. */
  OptionalInt inspected() {
    return inspected;
  }

  @Override
  public void draw(Object field, Graphics2D graphics, DrawInfo2D info) {
    int[] byCell = colours;
    if (byCell != null) {
      double scale = graphics.getTransform().getScaleX();
      canvas.reset(backdrop.image(scale), scale);
      canvas.fill(backdrop.cells(scale), byCell);
      canvas.paint(graphics);
    }
  }

  @Override
  public void hitObjects(DrawInfo2D range, Bag hits) {
    shapes
        .cellAt(view.position(new Point2D.Double(range.clip.x, range.clip.y)))
        .ifPresent(cell -> hits.add(new LocationWrapper(cell, cell, this)));
  }

  @Override
  public Inspector getInspector(LocationWrapper hit, GUIState state) {
    inspected = OptionalInt.of((Integer) hit.getObject());
    return new CellInspector(experiment, inspected.getAsInt());
  }

  @Override
  public String getName(LocationWrapper hit) {
    return "cell " + shapes.tissue().cell((Integer) hit.getObject()).number();
  }
}
