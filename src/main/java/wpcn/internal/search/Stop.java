package wpcn.internal.search;

/** The limit that cut a search short, if any. */
public enum Stop {
  NONE,
  TIME,
  ITERATIONS,
  NODES,
  NUMERICS
}
