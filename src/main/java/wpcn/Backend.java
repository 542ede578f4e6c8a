package wpcn;

/** Which linear algebra to use. Where MKL cannot load, every choice runs in Java. */
public enum Backend {
  /** Java for small problems, and MKL for those large enough to gain from it. */
  AUTO,
  /** MKL at every size, except for complex products of order 4 or less. */
  MKL,
  /** Java at every size; no native code is loaded. */
  JAVA
}
