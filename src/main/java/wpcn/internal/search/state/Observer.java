package wpcn.internal.search.state;

/** Hears of each iteration. Values are in the result's unit. */
public interface Observer {
  void onIteration(
      int number, String stage, double value, double upperBound, double programGap, double step);
}
