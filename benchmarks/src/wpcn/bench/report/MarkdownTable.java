package wpcn.bench.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A Markdown table, built row by row. */
final class MarkdownTable {
  private final StringBuilder text = new StringBuilder();

  MarkdownTable(String... headings) {
    this(List.of(headings));
  }

  MarkdownTable(List<String> headings) {
    row(headings);
    text.append("|---".repeat(headings.size())).append("|\n");
  }

  void row(Object... cells) {
    row(Arrays.stream(cells).map(Object::toString).toList());
  }

  void row(List<String> cells) {
    text.append(cells.stream().collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  @Override
  public String toString() {
    return text.toString().strip();
  }
}
