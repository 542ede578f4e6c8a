package wpcn.internal.chart;

/**
 * A picture that can be written as SVG or PDF. In axis labels and legends, {@code P_{max}} sets a
 * subscript. Writing throws what {@link Fonts#require} throws on a machine with no fonts.
 */
public sealed interface Chart permits LineChart, StackedChart {
  /** Names the picture in the file's metadata. It is not drawn, as that is a caption's job. */
  String title();

  /** A whole SVG document. */
  String svg();

  /** A PDF of one page. Its text is drawn as outlines, so that it needs no font. */
  byte[] pdf();
}
