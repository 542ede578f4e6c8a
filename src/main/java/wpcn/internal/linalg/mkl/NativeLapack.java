package wpcn.internal.linalg.mkl;

/**
 * Whether this process can use MKL.
 *
 * @param inUse true if MKL is loaded
 * @param detail MKL's version, or the reason why it is not in use
 */
public record NativeLapack(boolean inUse, String detail) {
  /** Loads MKL now, unless that was tried before, and tells the outcome. It never throws. */
  public static NativeLapack load() {
    return MklLoader.OUTCOME;
  }

  /**
   * As {@link #load}, for work that would gain from MKL. Returns false if it is missing, which is
   * logged once, to the {@link System.Logger} named "wpcn".
   */
  public static boolean isReady() {
    return FirstNeed.MET;
  }

  private static final class FirstNeed {
    static final boolean MET = load().inUse();

    static {
      if (!MET) {
        System.getLogger("wpcn")
            .log(System.Logger.Level.WARNING, "computing in Java, without MKL: " + load().detail());
      }
    }

    private FirstNeed() {}
  }
}
