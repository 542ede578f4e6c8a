package wpcn.internal.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import wpcn.Objective;
import wpcn.internal.chart.Fonts;
import wpcn.internal.io.AtomicFile;
import wpcn.internal.io.InputException;
import wpcn.internal.io.csv.Csv;
import wpcn.internal.study.Case;
import wpcn.internal.study.Estimate;
import wpcn.internal.study.Sampling;
import wpcn.internal.study.Scenario;
import wpcn.internal.study.ScenarioException;
import wpcn.internal.study.Scheme;
import wpcn.internal.study.Summary;

/** The whole study: every figure and claim from one pass over the draws, written to a folder. */
public final class Study {
  public static final String PAGE = "index.html";

  private static final String README = "README.md";

  private final Scenario scenario;
  private final Sampling sampling;
  private final Path folder;
  private final CaseAverages averages = new CaseAverages();
  private final List<Supplier<Figure>> figures = new ArrayList<>();
  private final List<Finding> findings;

  /** Fails at once for anything that would otherwise fail only after the long computation. */
  public Study(Scenario scenario, Sampling sampling, Path folder) {
    this.scenario = scenario;
    this.sampling = sampling;
    this.folder = folder;
    Case base =
        new Case(scenario, Scheme.PROPOSED, Objective.MAX_SUM, sampling.settings().method());
    try {
      figures.addAll(PaperFigures.ask(averages, base));
      figures.addAll(ExtraFigures.ask(averages, base));
    } catch (ScenarioException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
    findings = Claims.about(base).stream().map(c -> new Finding(c, averages.monteCarlo())).toList();
    Fonts.require();
    prepareFolder();
  }

  private void prepareFolder() {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (!Files.isWritable(folder)) {
        throw new AccessDeniedException(folder.toString());
      }
      requireOurs(folder.resolve(PAGE));
      requireOurs(folder.resolve(README));
    } catch (IOException e) {
      throw InputException.writing(folder, e);
    }
  }

  /** These two names are common, and the folder may be someone's project. */
  private static void requireOurs(Path page) throws IOException {
    if (!Files.exists(page)) {
      return;
    }
    byte[] mark = Page.MARK.getBytes(UTF_8);
    try (InputStream in = Files.newInputStream(page)) {
      if (!Arrays.equals(in.readNBytes(mark.length), mark)) {
        throw new InputException(
            page.toString(), "was not written by wpcn figures; move it or choose another --out");
      }
    }
  }

  /** Computes and writes everything. Returns a summary of each case that was solved. */
  public List<Summary> run(Runnable afterDraw) {
    averages.monteCarlo().run(sampling, afterDraw);
    List<Summary> cases = averages.summaries();
    Narrative narrative = new Narrative(scenario, sampling, cases, findings);
    Page html = new HtmlPage();
    Page markdown = new MarkdownPage();
    List<Page> pages = List.of(html, markdown);
    for (Page page : pages) {
      narrative.introduce(page);
      page.heading(2, "The figures");
    }
    figures.forEach(figure -> write(figure.get(), pages));
    pages.forEach(narrative::judge);
    pages.forEach(narrative::listSettings);
    AtomicFile.writeText(folder.resolve("trends.csv"), this::writeComparisons);
    AtomicFile.writeString(folder.resolve(README), markdown.text());
    AtomicFile.writeString(folder.resolve(PAGE), html.text());
    return cases;
  }

  private void write(Figure figure, List<Page> pages) {
    String svg = figure.chart().svg();
    AtomicFile.writeString(folder.resolve(figure.name() + ".svg"), svg);
    AtomicFile.writeString(folder.resolve(figure.name() + ".csv"), figure.csv());
    pages.forEach(page -> page.figure(figure, svg));
  }

  private void writeComparisons(Writer out) {
    String header =
        "claim,place,side,mean,low,high,draws,feasibleMean,feasibleLow,feasibleHigh,feasibleDraws";
    Csv csv = new Csv(out, List.of(header.split(",")));
    for (Finding finding : findings) {
      for (Finding.Conclusion result : finding.results()) {
        List<Object> row = new ArrayList<>();
        row.add(findings.indexOf(finding) + 1);
        row.add(result.comparison().place());
        row.add(finding.side(result.all()));
        for (Estimate each : List.of(result.all().estimate(), result.feasible().estimate())) {
          row.addAll(List.of(each.mean(), each.low(), each.high(), each.count()));
        }
        csv.row(row);
      }
    }
  }
}
