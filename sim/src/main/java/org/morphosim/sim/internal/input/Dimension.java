package org.morphosim.sim.internal.input;

/** What a number measures. Bare numbers are in micrometres and seconds. */
public enum Dimension {
  NUMBER(0, 0, "a plain number", "0.5"),
  TIME(0, 1, "a time", "90, \"20 min\" or \"8 h\""),
  LENGTH(1, 0, "a length", "2.6 or \"2600 nm\""),
  RATE(0, -1, "a rate", "0.0025 or \"0.15 /min\""),
  DIFFUSIVITY(2, -1, "a diffusion coefficient", "20 or \"20 um^2/s\"");

  private final int lengthPower;
  private final int timePower;
  private final String noun;
  private final String examples;

  Dimension(int lengthPower, int timePower, String noun, String examples) {
    this.lengthPower = lengthPower;
    this.timePower = timePower;
    this.noun = noun;
    this.examples = examples;
  }

  /** The unit of a bare number, as it can be typed. */
  public String unit() {
    return switch (this) {
      case NUMBER -> "";
      case TIME -> "s";
      case LENGTH -> "um";
      case RATE -> "/s";
      case DIFFUSIVITY -> "um^2/s";
    };
  }

  boolean hasPowers(int length, int time) {
    return length == lengthPower && time == timePower;
  }

  /** How to write a value of this kind. */
  public String advice() {
    return "Write " + noun + ", such as " + examples + ".";
  }
}
