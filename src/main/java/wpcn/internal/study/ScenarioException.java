package wpcn.internal.study;

/** Thrown when a scenario's value is out of range, or at odds with another. */
public final class ScenarioException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  ScenarioException(String key, String reason) {
    super(key + ": " + reason);
    this.reason = reason;
  }

  /** What is wrong, without the parameter's name. */
  public String reason() {
    return reason;
  }
}
