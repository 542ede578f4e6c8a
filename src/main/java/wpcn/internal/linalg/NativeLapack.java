package wpcn.internal.linalg;

/**
 * Whether this process can use MKL.
 *
 * @param inUse true if MKL is loaded
 * @param detail MKL's version, or the reason why it is not in use
 */
public record NativeLapack(boolean inUse, String detail) {
  /**
   * Loads MKL now, unless that was tried before, and tells the outcome. A failure is logged once,
   * to the {@link System.Logger} named "wpcn", and is never thrown.
   */
  public static NativeLapack load() {
    return MklLoader.OUTCOME;
  }
}
