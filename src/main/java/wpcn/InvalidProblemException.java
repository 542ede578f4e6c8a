package wpcn;

/** Thrown when a value in a problem or in the settings is out of range. */
public final class InvalidProblemException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** The name of the value. */
  private final String field;

  /** What is wrong with it. */
  private final String reason;

  InvalidProblemException(String field, String reason) {
    super(field + ": " + reason);
    this.field = field;
    this.reason = reason;
  }

  /** {@return the value's name as in a problem file, such as {@code users[2].downlink}} */
  public String field() {
    return field;
  }

  /** {@return what is wrong with the value} */
  public String reason() {
    return reason;
  }
}
