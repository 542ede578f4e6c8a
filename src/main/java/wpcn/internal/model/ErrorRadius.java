package wpcn.internal.model;

/**
 * The size of a channel's error ball.
 *
 * @param size the radius itself, or σ_est if it is relative
 * @param relative whether the radius is a multiple of the channel's largest singular value
 */
public record ErrorRadius(double size, boolean relative) {
  public static final ErrorRadius NONE = new ErrorRadius(0, false);

  public double around(double largestSingularValue) {
    return relative ? size * largestSingularValue : size;
  }
}
