package wpcn;

/** Which linear algebra to use. A choice whose library cannot load runs in Java. */
public enum Backend {
  /**
   * Java for small problems, and native code for those large enough to gain from it. That is MKL,
   * or OpenBLAS where it is present and MKL is absent or slower.
   */
  AUTO,
  /** MKL at every size, except for complex products of order 4 or less. */
  MKL,
  /** Java at every size; no native code is loaded. */
  JAVA
}
