package wpcn.internal.fit.curve;

/** What stands between the whole part of a number and its fraction. */
public enum DecimalMark {
  POINT('.'),
  COMMA(',');

  final char symbol;

  DecimalMark(char symbol) {
    this.symbol = symbol;
  }
}
