package wpcn.internal.search.state;

/** The limit that cut a search short, if any. */
public enum Stop {
  NONE,
  TIME,
  ITERATIONS,
  NODES,
  NUMERICS
}
