package wpcn;

import wpcn.internal.search.state.Report;

/** The outcome of a solve. Immutable. */
public final class Result extends ResultView {
  Result(Report report) {
    super(report);
  }
}
