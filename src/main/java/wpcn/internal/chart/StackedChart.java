package wpcn.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jfree.chart.axis.SubCategoryAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.GroupedStackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.KeyToGroupMap;
import org.jfree.data.category.DefaultCategoryDataset;

/**
 * Stacked bars, with the groups of each category side by side.
 *
 * @param layers the names of a bar's layers, from the bottom up
 */
public record StackedChart(String title, String xLabel, Axis y, List<String> layers, List<Bar> bars)
    implements Chart {
  /** One stack; it may have fewer heights than the chart has layers. */
  public record Bar(String category, String group, List<Double> heights) {}

  @Override
  public String svg() {
    return SvgWriter.write(title, drawing());
  }

  @Override
  public byte[] pdf() {
    return PdfWriter.write(title, drawing());
  }

  private Drawing drawing() {
    Fonts.require();
    SubCategoryAxis x = new SubCategoryAxis(xLabel);
    Drawing.label(x, xLabel);
    x.setSubLabelFont(Fonts.plain(12));
    x.setLowerMargin(0.02);
    x.setUpperMargin(0.02);
    x.setCategoryMargin(0.14);
    bars.stream().map(Bar::group).distinct().forEach(x::addSubCategory);
    GroupedStackedBarRenderer renderer = renderer();
    CategoryPlot plot = new CategoryPlot(stack(renderer), x, Drawing.axis(y), renderer);
    plot.setRangeGridlinePaint(Palette.GRID);
    plot.setRangeGridlineStroke(new BasicStroke(0.6f));
    return new Drawing(plot, legend());
  }

  /** Returns the data, and tells the renderer each row's group and fill. */
  private DefaultCategoryDataset stack(GroupedStackedBarRenderer renderer) {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    KeyToGroupMap groups = new KeyToGroupMap(bars.get(0).group());
    for (Bar bar : bars) {
      for (int layer = 0; layer < bar.heights().size(); layer++) {
        String row = bar.group() + " " + layer;
        data.addValue(bar.heights().get(layer), row, bar.category());
        groups.mapKeyToGroup(row, bar.group());
        renderer.setSeriesPaint(data.getRowIndex(row), Palette.shade(layer));
        renderer.setSeriesOutlinePaint(data.getRowIndex(row), Color.DARK_GRAY);
      }
    }
    renderer.setSeriesToGroupMap(groups);
    return data;
  }

  private static GroupedStackedBarRenderer renderer() {
    GroupedStackedBarRenderer renderer = new GroupedStackedBarRenderer();
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setDrawBarOutline(true);
    renderer.setAutoPopulateSeriesOutlineStroke(false);
    renderer.setDefaultOutlineStroke(new BasicStroke(0.4f));
    renderer.setItemMargin(0.06);
    return renderer;
  }

  private Legend legend() {
    return new Legend(
        IntStream.range(0, layers.size())
            .mapToObj(layer -> new Legend.Entry(layers.get(layer), swatch(Palette.shade(layer))))
            .toList());
  }

  private static Consumer<Graphics2D> swatch(Color fill) {
    return graphics -> {
      Rectangle box = new Rectangle(-10, -6, 20, 12);
      graphics.setPaint(fill);
      graphics.fill(box);
      graphics.setPaint(Color.DARK_GRAY);
      graphics.setStroke(new BasicStroke(0.4f));
      graphics.draw(box);
    };
  }
}
