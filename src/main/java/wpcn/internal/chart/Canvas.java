package wpcn.internal.chart;

import java.awt.Color;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** What all charts share: the frame, the axes' look, and the way to SVG. */
final class Canvas {
  static final Color GRID = new Color(0xd8d8d8);

  private static final int WIDTH = 880;
  private static final int HEIGHT = 480;

  private Canvas() {}

  static ValueAxis axis(Axis axis) {
    ValueAxis drawn = axis.scale() == Axis.Scale.LOG ? new DecadeAxis() : linearAxis(axis.scale());
    label(drawn, axis.label());
    return drawn;
  }

  private static ValueAxis linearAxis(Axis.Scale scale) {
    NumberAxis axis = new NumberAxis();
    axis.setAutoRangeIncludesZero(scale == Axis.Scale.FROM_ZERO);
    axis.setAutoRangeMinimumSize(1e-12);
    axis.setStandardTickUnits(new NumberTickUnitSource(scale == Axis.Scale.WHOLE));
    axis.setNumberFormatOverride(new TickFormat());
    return axis;
  }

  static void label(org.jfree.chart.axis.Axis axis, String label) {
    axis.setLabel(printable(label));
    axis.setLabelFont(Fonts.plain(15));
    axis.setTickLabelFont(Fonts.plain(13));
    axis.setTickLabelInsets(new RectangleInsets(8, 10, 8, 10));
  }

  /** XML cannot hold control characters or lone surrogates, even escaped. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
  }

  static String svg(String title, Plot plot) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(Color.GRAY);
    JFreeChart chart = new JFreeChart(printable(title), Fonts.plain(17), plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(8, 4, 4, 8));
    LegendTitle legend = chart.getLegend();
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setItemFont(Fonts.plain(13));
    legend.setItemLabelPadding(new RectangleInsets(5, 4, 5, 2));
    try {
      return write(chart);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String write(JFreeChart chart) throws ParserConfigurationException, IOException {
    Document document =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(3);
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    chart.draw(graphics, new Rectangle(WIDTH, HEIGHT));
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + WIDTH + " " + HEIGHT);
    root.setAttribute("width", Integer.toString(WIDTH));
    root.setAttribute("height", Integer.toString(HEIGHT));
    StringWriter text = new StringWriter();
    graphics.stream(root, text, false, true);
    // The prologue names a DTD on the web, which some XML readers would fetch.
    return text.toString().substring(text.toString().indexOf("<svg"));
  }
}
