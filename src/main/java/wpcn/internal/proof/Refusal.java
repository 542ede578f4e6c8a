package wpcn.internal.proof;

/** Why a proof is not accepted. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Whether the text is no proof at all, as opposed to one whose mathematics fails. */
  public final boolean damaged;

  Refusal(String reason, boolean damaged) {
    super(reason);
    this.damaged = damaged;
  }
}
