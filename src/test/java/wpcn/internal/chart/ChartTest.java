package wpcn.internal.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class ChartTest {
  private static Document parse(Chart chart) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(chart.svg().getBytes(UTF_8)));
  }

  @Test
  void usersTextStaysText() throws Exception {
    NeedsFonts.orSkip();
    double[] values = {1, 2};
    Series series = Series.line("<script>&\u0001", values, values, 0);
    Document svg = parse(new LineChart("µ", Axis.linear("x"), Axis.linear("y"), List.of(series)));
    assertEquals(0, svg.getElementsByTagName("script").getLength());
    assertTrue(svg.getDocumentElement().getTextContent().contains("<script>&"));
    assertTrue(svg.getDocumentElement().getTextContent().contains("µ"));
  }

  @Test
  void pointsThatAnAxisCannotShowAreLeftOut() {
    NeedsFonts.orSkip();
    String clean = onLogAxes(new double[] {3, 4}, new double[] {5, 6});
    assertEquals(
        clean, onLogAxes(new double[] {0, 1, 2, 3, 4}, new double[] {1, -1, Double.NaN, 5, 6}));
    assertNotEquals(clean, onLogAxes(new double[] {3, 4}, new double[] {5, 7}));
  }

  private static String onLogAxes(double[] x, double[] y) {
    List<Series> series = List.of(Series.markers("s", x, y, 0));
    return new LineChart("t", Axis.log("x"), Axis.log("y"), series).svg();
  }

  @Test
  void neighbouringLayersDifferInGrey() {
    for (int layer = 1; layer < 10; layer++) {
      assertTrue(Math.abs(grey(Palette.shade(layer)) - grey(Palette.shade(layer - 1))) > 80);
    }
  }

  private static double grey(Color colour) {
    return 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue();
  }
}
