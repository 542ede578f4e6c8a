package wpcn.internal.proof;

import java.util.Locale;

/** Why a proof is not accepted. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Whether the text is no proof at all, as opposed to one whose mathematics fails. */
  public final boolean damaged;

  Refusal(String reason, boolean damaged) {
    super(reason);
    this.damaged = damaged;
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.3g%%", 100 * share);
  }
}
