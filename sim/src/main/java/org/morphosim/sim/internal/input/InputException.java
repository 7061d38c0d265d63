package org.morphosim.sim.internal.input;

/** Input that cannot be used. The message is for the user: it names the cause and the fix. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
