package wpcn.internal.search.proof;

/**
 * Why a bound holds, as a leaf of a proof states it. It holds for every smaller box too.
 *
 * @param fields the leaf's keys and values in JSON, each after a comma
 * @param level under max-min, the bound is only for allocations with a value above this
 */
public record Reason(String fields, double level) {
  /**
   * The box is empty, or its greatest outputs bound it. It also stands in when no proof is kept.
   */
  public static final Reason EVIDENT = new Reason("", 0);
}
