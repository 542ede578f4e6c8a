package wpcn.internal.ipm;

/** What a program is for. The method treats them all alike. */
public enum Stage {
  ROOT,
  LOCAL,
  NODE,
  PAPER,
  MARGIN
}
