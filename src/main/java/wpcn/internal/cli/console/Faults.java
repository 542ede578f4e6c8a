package wpcn.internal.cli.console;

/** Failures that are not the input's fault. */
public final class Faults {
  private Faults() {}

  /** {@return what to tell the user} */
  public static String describe(Throwable thrown) {
    return thrown instanceof OutOfMemoryError
        ? "out of memory; give Java more, as in JAVA_OPTS=-Xmx8g"
        : "a fault in wpcn; please report it with the input: " + thrown;
  }
}
