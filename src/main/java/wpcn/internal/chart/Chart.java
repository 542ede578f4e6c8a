package wpcn.internal.chart;

/** A picture that can be written as SVG. */
public interface Chart {
  String title();

  /** A whole SVG document. Throws what {@link Fonts#require} throws on a machine with no fonts. */
  String svg();
}
