package wpcn.internal.study;

/**
 * Random numbers that are looked up by a path of labels, not drawn in sequence. A number depends
 * only on its path, so adding a user or an antenna leaves all the others as they were.
 */
record KeyedRandom(long state) {
  /** 2⁶⁴ over the golden ratio: the step of the SplitMix64 generator. */
  private static final long STEP = 0x9e3779b97f4a7c15L;

  static KeyedRandom of(long seed) {
    return new KeyedRandom(0).at(seed);
  }

  /** The independent numbers under this label: output {@code label} of SplitMix64 from here. */
  KeyedRandom at(long label) {
    long z = state + STEP * (label + 1);
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return new KeyedRandom(z ^ (z >>> 31));
  }

  /** Uniform in (0, 1]. */
  double uniform() {
    return ((state >>> 11) + 1) * 0x1p-53;
  }

  /** Uniform in (0, 2π]. */
  double angle() {
    return 2 * Math.PI * uniform();
  }

  /** The modulus of a circular Gaussian of unit power. */
  double rayleigh() {
    return Math.sqrt(-StrictMath.log(uniform()));
  }

  /** A real Gaussian of unit variance, by Box and Muller's method. */
  double gaussian() {
    return Math.sqrt(2) * at(0).rayleigh() * StrictMath.cos(at(1).angle());
  }
}
