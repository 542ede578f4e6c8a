package wpcn.internal.export;

/** How the worst-case received power, constraint C3b, is written. All give the same optimum. */
public enum Form {
  /** The S-procedure on the stacked channel, of complex order N_T N_U + 1. */
  PAPER,
  /** The same bound through a Schur complement, of complex order N_T + N_U. */
  COMPACT,
  /** Congruent to the compact LMI, with V only in its first block. */
  SPARSE;

  /** The order of the real matrix: only the rows that hold V come twice. */
  int order(int stationAntennas, int userAntennas) {
    return this == PAPER
        ? 2 * stationAntennas * userAntennas + 1
        : 2 * stationAntennas + userAntennas;
  }
}
