package wpcn.internal.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import wpcn.internal.chart.Subscripts;

/** A page that needs no other file: its pictures and their data are inside it. */
final class HtmlPage implements Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>wpcn study</title>
      <style>
      body { font: 16px/1.5 system-ui, sans-serif; max-width: 64em; margin: 2em auto; padding: 0 1em;
             color: #111; background: #fff; }
      img { max-width: 100%; }
      figure { margin: 2.5em 0; break-inside: avoid; }
      pre, .table { overflow-x: auto; }
      pre { background: #f3f3f3; padding: 0.6em; }
      table { border-collapse: collapse; font-size: 0.85em; }
      th, td { border-bottom: 1px solid #ccc; padding: 0.3em 0.6em; text-align: left;
               vertical-align: top; }
      </style>
      """;

  private final StringBuilder html = new StringBuilder(MARK + "\n" + HEAD);

  @Override
  public void heading(int level, String text) {
    element("h" + level, text).append('\n');
  }

  @Override
  public void paragraph(String text) {
    element("p", text).append('\n');
  }

  @Override
  public void points(List<List<String>> entries) {
    html.append("<ul>\n");
    for (List<String> entry : entries) {
      html.append("<li>");
      element("b", entry.get(0)).append(' ').append(escape(entry.get(1))).append("</li>\n");
    }
    html.append("</ul>\n");
  }

  @Override
  public void command(String text) {
    element("pre", text).append('\n');
  }

  @Override
  public void table(TextTable table) {
    html.append("<div class=\"table\"><table>\n");
    row("th", table.header());
    table.rows().forEach(cells -> row("td", cells));
    html.append("</table></div>\n");
  }

  private void row(String tag, List<String> cells) {
    html.append("<tr>");
    cells.forEach(cell -> element(tag, cell));
    html.append("</tr>\n");
  }

  /** As images, the charts cannot clash over their clip paths' names. */
  @Override
  public void figure(Figure figure, String svg) {
    html.append("<figure>\n<img alt=\"").append(escape(figure.chart().title()));
    html.append("\" src=\"").append(embedded("image/svg+xml", svg)).append("\">\n<figcaption>");
    element("b", figure.heading()).append(' ');
    html.append(escape(figure.caption())).append(" <a download=\"").append(figure.name());
    html.append(".csv\" href=\"").append(embedded("text/csv", figure.csv())).append("\">CSV</a>\n");
    if (!figure.numbers().rows().isEmpty()) {
      html.append("<details><summary>Means, infeasible draws and unpowered users</summary>\n");
      table(figure.numbers());
      html.append("</details>\n");
    }
    html.append("</figcaption>\n</figure>\n");
  }

  @Override
  public String text() {
    return html + "</html>\n";
  }

  private StringBuilder element(String tag, String text) {
    return html.append('<' + tag + '>').append(escape(text)).append("</" + tag + '>');
  }

  private static String embedded(String type, String content) {
    return "data:"
        + type
        + ";base64,"
        + Base64.getEncoder().encodeToString(content.getBytes(UTF_8));
  }

  private static String escape(String text) {
    return Subscripts.toHtml(
        text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;"));
  }
}
