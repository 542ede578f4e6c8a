package wpcn;

/** Which linear algebra to use. Where MKL cannot load, every choice runs in Java. */
public enum Backend {
  /** Java for tiny matrices and MKL above the measured crossovers. */
  AUTO,
  /** MKL at every size. */
  MKL,
  /** Java at every size; no native code is loaded. */
  JAVA
}
