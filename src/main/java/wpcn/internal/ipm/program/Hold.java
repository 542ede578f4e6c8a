package wpcn.internal.ipm.program;

/** What a solve keeps of the beams that it starts from. Its bound is then only a local one. */
public enum Hold {
  NOTHING,

  /** Their number. With phase shifters, also each antenna's power. */
  RANK,

  /** Their span, so that only the powers and the times move. */
  SPAN
}
