package wpcn.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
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
    Fonts.require();
    SubCategoryAxis x = new SubCategoryAxis(xLabel);
    Canvas.label(x, xLabel);
    x.setSubLabelFont(Fonts.plain(11));
    x.setLowerMargin(0.02);
    x.setUpperMargin(0.02);
    x.setCategoryMargin(0.14);
    bars.stream().map(Bar::group).distinct().forEach(x::addSubCategory);
    GroupedStackedBarRenderer renderer = renderer();
    CategoryPlot plot = new CategoryPlot(stack(renderer), x, Canvas.axis(y), renderer);
    plot.setRangeGridlinePaint(Canvas.GRID);
    plot.setRangeGridlineStroke(new BasicStroke(0.6f));
    plot.setFixedLegendItems(legend());
    return Canvas.svg(title, plot);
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

  /** Top layer first, as in the bars. */
  private LegendItemCollection legend() {
    LegendItemCollection legend = new LegendItemCollection();
    for (int layer = layers.size() - 1; layer >= 0; layer--) {
      LegendItem item = new LegendItem(layers.get(layer), Palette.shade(layer));
      item.setShape(new java.awt.Rectangle(-8, -6, 16, 12));
      legend.add(item);
    }
    return legend;
  }
}
