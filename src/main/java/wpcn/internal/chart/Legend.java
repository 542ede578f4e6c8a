package wpcn.internal.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.function.Consumer;

/** The key under a plot, in as many aligned columns as fit. It is filled column by column. */
record Legend(List<Entry> entries) {
  /** Half the length of the line in an entry's symbol. */
  static final int REACH = 17;

  private static final int FONT_SIZE = 14;
  private static final int ROW_HEIGHT = 22;
  private static final int TEXT_START = 2 * REACH + 7;
  private static final int GAP = 14;

  /** The symbol draws itself round the origin. */
  record Entry(String name, Consumer<Graphics2D> symbol) {}

  int height(int width) {
    return ROW_HEIGHT * rows(width);
  }

  void draw(Graphics2D graphics, int top, int width) {
    int rows = rows(width);
    double left = (width - width(rows)) / 2;
    for (int first = 0; first < entries.size(); first += rows) {
      List<Entry> column = column(first, rows);
      for (int row = 0; row < column.size(); row++) {
        draw(graphics, column.get(row), left, top + (row + 0.5) * ROW_HEIGHT);
      }
      left += width(column) + GAP;
    }
  }

  private static void draw(Graphics2D graphics, Entry entry, double left, double middle) {
    AffineTransform before = graphics.getTransform();
    graphics.translate(left + REACH, middle);
    entry.symbol().accept(graphics);
    graphics.setTransform(before);
    graphics.setPaint(Color.BLACK);
    graphics.setFont(Fonts.plain(FONT_SIZE));
    graphics.drawString(
        Subscripts.encode(entry.name()),
        (float) left + TEXT_START,
        (float) middle + FONT_SIZE / 3f);
  }

  /** The fewest rows with which the columns fit. */
  private int rows(int width) {
    int rows = Math.min(1, entries.size());
    while (rows < entries.size() && width(rows) > width - GAP) {
      rows++;
    }
    return rows;
  }

  private double width(int rows) {
    double width = -GAP;
    for (int first = 0; first < entries.size(); first += rows) {
      width += width(column(first, rows)) + GAP;
    }
    return width;
  }

  private List<Entry> column(int first, int rows) {
    return entries.subList(first, Math.min(first + rows, entries.size()));
  }

  private static double width(List<Entry> column) {
    return TEXT_START
        + column.stream()
            .map(entry -> Subscripts.encode(entry.name()))
            .mapToDouble(
                name -> Fonts.plain(FONT_SIZE).getStringBounds(name, Fonts.UNHINTED).getWidth())
            .max()
            .orElse(0);
  }
}
