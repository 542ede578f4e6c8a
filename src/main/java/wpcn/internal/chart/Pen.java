package wpcn.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jspecify.annotations.Nullable;

/**
 * How one series looks, in the plot and in the legend. It may lack a line, a marker or its fill.
 */
record Pen(Color colour, @Nullable Stroke line, @Nullable Shape marker, @Nullable Color fill) {
  private static final Stroke OUTLINE = new BasicStroke(1);

  static Pen of(Series series) {
    Color colour = Palette.colour(series.colour());
    Stroke line = Palette.stroke(series.dash());
    Shape marker = Palette.marker(series.colour());
    Color fill = series.dash() == 0 ? colour : Color.WHITE;
    return switch (series.ink()) {
      case LINE -> new Pen(colour, line, null, fill);
      case MARKERS -> new Pen(colour, null, marker, fill);
      case BOTH -> new Pen(colour, line, marker, fill);
      case FAINT -> new Pen(Palette.faint(colour), line, null, fill);
      case RINGS -> new Pen(Color.GRAY, null, Palette.ring(), null);
    };
  }

  void applyTo(XYLineAndShapeRenderer renderer, int series) {
    renderer.setSeriesPaint(series, colour);
    renderer.setSeriesStroke(series, line);
    renderer.setSeriesLinesVisible(series, line != null);
    renderer.setSeriesShape(series, marker);
    renderer.setSeriesShapesVisible(series, marker != null);
    renderer.setSeriesFillPaint(series, fill);
    renderer.setSeriesShapesFilled(series, fill != null);
    renderer.setSeriesOutlineStroke(series, OUTLINE);
  }

  /** Draws the legend's symbol round the origin. */
  void drawSample(Graphics2D graphics) {
    if (line != null) {
      graphics.setPaint(colour);
      graphics.setStroke(line);
      graphics.draw(new Line2D.Double(-Legend.REACH, 0, Legend.REACH, 0));
    }
    if (marker != null && fill != null) {
      graphics.setPaint(fill);
      graphics.fill(marker);
    }
    if (marker != null) {
      graphics.setPaint(colour);
      graphics.setStroke(OUTLINE);
      graphics.draw(marker);
    }
  }
}
