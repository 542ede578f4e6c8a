package wpcn.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.ShapeUtils;

/** Colour is never the only cue: lines also differ in marker and dashes, and bars in lightness. */
final class Palette {
  private static final float LINE_WIDTH = 1.7f;

  private Palette() {}

  /** Hues that colour-blind readers can tell apart, all dark enough to print. */
  static Color colour(int index) {
    int[] colours = {0x000000, 0xd55e00, 0x005a9c, 0x1a9e77, 0xa04c8c};
    return new Color(colours[index % colours.length]);
  }

  static Shape marker(int index) {
    return switch (index % 5) {
      case 0 -> new Ellipse2D.Double(-4, -4, 8, 8);
      case 1 -> new Rectangle2D.Double(-3.5, -3.5, 7, 7);
      case 2 -> ShapeUtils.createUpTriangle(4.2f);
      case 3 -> ShapeUtils.createDiamond(4.8f);
      default -> ShapeUtils.createDownTriangle(4.2f);
    };
  }

  static Stroke stroke(int index) {
    float[][] dashes = {null, {7, 4}, {2, 3}, {10, 3, 2, 3}};
    float[] dash = dashes[index % dashes.length];
    return new BasicStroke(LINE_WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dash, 0);
  }

  /** One of {@code count} fills, from dark blue through green to pale yellow. */
  static Color shade(int index, int count) {
    float t = count > 1 ? (float) index / (count - 1) : 0;
    return new Color(0.08f + 0.92f * t * t, 0.14f + 0.84f * t, 0.42f + 0.38f * t);
  }
}
