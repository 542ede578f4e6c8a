package wpcn.internal.python;

/** What Python does for Java during a solve. */
public interface Callbacks {
  /** Lets Python run its signal handlers. It throws if the user has pressed Ctrl-C. */
  void poll();

  /** Prints one iteration. */
  void log(
      int number, String stage, double value, double upperBound, double programGap, double step);
}
