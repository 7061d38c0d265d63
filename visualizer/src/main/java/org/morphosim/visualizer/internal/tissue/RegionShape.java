package org.morphosim.visualizer.internal.tissue;

/** What a drag draws on a sheet. */
public enum RegionShape {
  /** From corner to corner. */
  RECTANGLE("Rectangle"),
  /** From the centre outwards. */
  CIRCLE("Circle"),
  /** The path of the mouse, closed by a straight line. */
  FREEHAND("Freehand");

  private final String label;

  RegionShape(String label) {
    this.label = label;
  }

  @Override
  public String toString() {
    return label;
  }
}
