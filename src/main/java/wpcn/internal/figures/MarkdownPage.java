package wpcn.internal.figures;

import java.util.Collections;
import java.util.List;
import wpcn.internal.chart.Subscripts;

/** A page for a repository's viewer, which links to the files beside it. */
final class MarkdownPage implements Page {
  private final StringBuilder markdown = new StringBuilder(MARK + "\n");

  @Override
  public void heading(int level, String text) {
    paragraph("#".repeat(level) + " " + text);
  }

  @Override
  public void paragraph(String text) {
    markdown.append('\n').append(text).append('\n');
  }

  @Override
  public void points(List<List<String>> entries) {
    markdown.append('\n');
    entries.forEach(entry -> markdown.append("- **" + entry.get(0) + "** " + entry.get(1) + "\n"));
  }

  @Override
  public void command(String text) {
    paragraph("```sh\n" + text + "\n```");
  }

  @Override
  public void table(TextTable table) {
    markdown.append('\n');
    row(table.header());
    row(Collections.nCopies(table.header().size(), "---"));
    table.rows().forEach(this::row);
  }

  private void row(List<String> cells) {
    markdown.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  @Override
  public void figure(Figure figure, String svg) {
    paragraph("![" + figure.chart().title() + "](" + figure.name() + ".svg)");
    String caption = ("**" + figure.heading() + "** " + figure.caption()).strip();
    paragraph(caption + " [PDF](" + figure.name() + ".pdf), [CSV](" + figure.name() + ".csv)");
  }

  @Override
  public String text() {
    return Subscripts.toHtml(markdown.toString());
  }
}
