package wpcn;

import wpcn.internal.search.state.Report;

/** A result that each solve overwrites, so that solving allocates nothing. Not thread-safe. */
public final class ResultBuffer extends ResultView {
  /** Makes an empty buffer; the first solve sizes it. */
  public ResultBuffer() {
    super(new Report());
  }

  /** {@return an immutable copy of the present contents} */
  public Result toResult() {
    return new Result(report.copy());
  }
}
