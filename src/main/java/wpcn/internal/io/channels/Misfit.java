package wpcn.internal.io.channels;

/** Arrays do not fit the layout that is being tried. The message is the cause. */
final class Misfit extends Exception {
  private static final long serialVersionUID = 1L;

  Misfit(String cause) {
    super(cause, null, false, false);
  }
}
