package wpcn.internal.fit.curve;

/** What stands between the whole part of a number and its fraction. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  final char symbol;

  /** What separates thousands where this is the decimal mark. */
  final char grouping;

  DecimalMark(char symbol, char grouping) {
    this.symbol = symbol;
    this.grouping = grouping;
  }
}
