package wpcn.internal.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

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

  private static LineChart times(String label, double... seconds) {
    double[] sizes = IntStream.rangeClosed(1, seconds.length).asDoubleStream().toArray();
    List<Series> series = List.of(Series.joined("N_{T} = 4", sizes, seconds, 0));
    return new LineChart("A title", Axis.log("K", List.of(1, 2)), Axis.log(label).in("s"), series);
  }

  private static List<String> texts(Chart chart, String tag) throws Exception {
    NodeList nodes = parse(chart).getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  @Test
  void subscriptsAreLoweredTicksCarryTheirUnitAndNoTitleIsDrawn() throws Exception {
    NeedsFonts.orSkip();
    Chart chart = times("τ_{0}", 5e-5, 2e-2);
    assertEquals(
        List.of("1", "2", "K", "100 µs", "1 ms", "10 ms", "τ0", "NT = 4"), texts(chart, "text"));
    assertEquals(List.of("0", "", "T", " = 4"), texts(chart, "tspan"));
    assertEquals(List.of("A title"), texts(chart, "title"));
  }

  @Test
  void aNarrowLogarithmicAxisStillHasTicks() throws Exception {
    NeedsFonts.orSkip();
    assertTrue(texts(times("t", 3e-3, 4e-3), "text").containsAll(List.of("2 ms", "5 ms")));
  }

  @Test
  void thePdfIsOneColumnWideRepeatsAndLowersSubscripts() throws Exception {
    NeedsFonts.orSkip();
    byte[] pdf = times("P_{max}", 1, 2).pdf();
    try (PDDocument document = Loader.loadPDF(pdf)) {
      assertEquals(1, document.getNumberOfPages());
      assertEquals(3.5 * 72, document.getPage(0).getMediaBox().getWidth());
    }
    assertArrayEquals(pdf, times("P_{max}", 1, 2).pdf());
    assertFalse(Arrays.equals(pdf, times("Pmax", 1, 2).pdf()));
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
