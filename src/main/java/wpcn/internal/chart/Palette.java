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
  static final Color GRID = new Color(0xd8d8d8);

  private static final float LINE_WIDTH = 1.7f;

  private Palette() {}

  /** Hues that colour-blind readers can tell apart, all dark enough to print. */
  static Color colour(int index) {
    int[] colours = {0x000000, 0xd55e00, 0x005a9c, 0x1a9e77, 0xa04c8c};
    return new Color(colours[index % colours.length]);
  }

  /** Halfway to white. */
  static Color faint(Color colour) {
    return new Color(
        (colour.getRed() + 255) / 2, (colour.getGreen() + 255) / 2, (colour.getBlue() + 255) / 2);
  }

  /** Wide enough to go round any marker. */
  static Shape ring() {
    return new Ellipse2D.Double(-9, -9, 18, 18);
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

  /** Fills that are dark and light in turn, so that neighbours differ in grey too. */
  static Color shade(int index) {
    int[] fills = {
      0x17456e, 0xf5b971, 0x1b6b4a, 0xb9dcf2, 0x9a3412, 0xe9e9e9, 0x5e3a87, 0xf7ec8a, 0x303030,
      0xf3bfd6
    };
    return new Color(fills[index % fills.length]);
  }
}
