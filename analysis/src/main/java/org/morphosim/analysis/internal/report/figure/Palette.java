package org.morphosim.analysis.internal.report.figure;

import java.awt.Color;

/** Colours that stay distinct with any kind of colour blindness. */
public final class Palette {
  public static final Color INK = new Color(0x222222);
  public static final Color GREY = new Color(0x8A8A8A);

  /** Okabe and Ito's set, without the yellow that is too faint on white. */
  private static final int[] DISTINCT = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x444444
  };

  /** Stops along van der Walt and Smith's viridis, and along Brewer's blue to red. */
  private static final int[] ORDERED = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  private static final int[] SIGNED = {
    0x2166AC, 0x67A9CF, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xEF8A62, 0xB2182B
  };

  private Palette() {}

  /** A colour for one of several unrelated things. */
  public static Color distinct(int index) {
    return new Color(DISTINCT[index % DISTINCT.length]);
  }

  /** A colour for one of several things in a sequence, dark enough to draw lines with. */
  public static Color step(int index, int count) {
    return ordered(count < 2 ? 0.3 : 0.8 * index / (count - 1));
  }

  /** From dark at zero to light at one. */
  public static Color ordered(double fraction) {
    return blend(ORDERED, fraction);
  }

  /** From blue at zero through white to red at one. */
  public static Color signed(double fraction) {
    return blend(SIGNED, fraction);
  }

  public static Color translucent(Color colour, double opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
  }

  private static Color blend(int[] stops, double fraction) {
    double place = Math.max(0, Math.min(1, fraction)) * (stops.length - 1);
    int below = Math.min((int) place, stops.length - 2);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int low = (stops[below] >> shift) & 0xFF;
      int high = (stops[below + 1] >> shift) & 0xFF;
      rgb |= (int) Math.round(low + (place - below) * (high - low)) << shift;
    }
    return new Color(rgb);
  }
}
