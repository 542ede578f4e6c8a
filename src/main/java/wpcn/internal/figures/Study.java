package wpcn.internal.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import wpcn.Harvester;
import wpcn.Objective;
import wpcn.Utility;
import wpcn.internal.chart.Fonts;
import wpcn.internal.io.AtomicFile;
import wpcn.internal.io.InputException;
import wpcn.internal.study.Case;
import wpcn.internal.study.Sampling;
import wpcn.internal.study.Scenario;
import wpcn.internal.study.ScenarioException;
import wpcn.internal.study.Scheme;
import wpcn.internal.study.Summary;
import wpcn.internal.study.files.ScenarioFile;
import wpcn.internal.study.files.SummaryRow;

/** The whole study: every figure and claim from one pass over the draws, written to a folder. */
public final class Study {
  public static final String PAGE = "index.html";

  private static final String README = "README.md";

  private final Case base;
  private final Path folder;
  private final CaseAverages averages;
  private final List<NamedHarvester> harvesters;
  private final List<Supplier<Figure>> figures = new ArrayList<>();
  private final HarvesterTable harvesterTable;
  private final List<List<Trial>> claims;

  /** Fails at once for anything that would otherwise fail only after the long computation. */
  public Study(Scenario scenario, Sampling sampling, Path folder) {
    this.base =
        new Case(scenario, Scheme.PROPOSED, Objective.MAX_SUM, sampling.settings().method());
    this.folder = folder;
    requireMeaning();
    averages = new CaseAverages(sampling);
    harvesters = NamedHarvester.comparedWith(base);
    try {
      askForFigures();
      harvesterTable = new HarvesterTable(averages, base, harvesters);
      claims = Trial.ofAllClaims(averages, base, harvesters);
    } catch (ScenarioException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
    Fonts.require();
    prepareFolder();
  }

  private void requireMeaning() {
    Scenario scenario = base.scenario();
    if (scenario.utility() != Utility.THROUGHPUT) {
      throw new InputException(
          "utility", "the paper's figures are about throughput; use simulate for harvested power");
    }
    if (!scenario.antennaPowers().isEmpty() || !scenario.antennaGroups().isEmpty()) {
      throw new InputException(
          scenario.antennaGroups().isEmpty() ? "antennaPower" : "antennaGroups",
          "the figures vary the number of antennas, so give one antennaPower for all, or use simulate");
    }
    if (scenario.beamLimit().isPresent()) {
      throw new InputException(
          scenario.beamLimit().get().key(),
          "the figures compare one beam with any number of beams; use simulate for this transmitter");
    }
    if (base.obstacle().isPresent()) {
      throw new InputException("--method", base.obstacle().get());
    }
  }

  private void askForFigures() {
    HarvesterCurves curves = new HarvesterCurves(base.scenario(), harvesters);
    figures.add(curves::linear);
    figures.add(curves::logarithmic);
    figures.addAll(PaperFigures.ask(averages, base));
    figures.addAll(ExtraFigures.ask(averages, base, harvesters));
    for (NamedHarvester table : tables().toList()) {
      List<TableApproximation> fits = TableApproximation.of((Harvester.Table) table.harvester());
      if (!fits.isEmpty()) {
        figures.addAll(new FitFigures(averages, table, fits).ask(base));
        return;
      }
    }
  }

  private Stream<NamedHarvester> tables() {
    return harvesters.stream().filter(each -> each.harvester() instanceof Harvester.Table);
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

  /** Computes and writes everything. Returns a row for each case that was solved. */
  public List<SummaryRow> run(Runnable afterDraw) {
    averages.monteCarlo().run(averages.sampling(), afterDraw);
    List<SummaryRow> rows = averages.rows();
    List<Summary> cases = rows.stream().map(SummaryRow::summary).toList();
    Narrative narrative =
        new Narrative(base.scenario(), averages.sampling(), harvesters.get(0), cases);
    ClaimsReport report = new ClaimsReport(claims);
    Page html = new HtmlPage();
    Page markdown = new MarkdownPage();
    List<Page> pages = List.of(html, markdown);
    pages.forEach(narrative::introduce);
    pages.forEach(harvesterTable::write);
    pages.forEach(report::summarise);
    pages.forEach(narrative::introduceFigures);
    figures.forEach(figure -> write(figure.get(), pages));
    pages.forEach(report::listVerdicts);
    pages.forEach(report::explainFailures);
    pages.forEach(report::listTests);
    pages.forEach(narrative::listSettings);
    writeTrends();
    tables().forEach(this::writeTable);
    AtomicFile.writeString(folder.resolve(README), markdown.text());
    AtomicFile.writeString(folder.resolve(PAGE), html.text());
    return rows;
  }

  private void write(Figure figure, List<Page> pages) {
    String svg = figure.chart().svg();
    AtomicFile.writeString(folder.resolve(figure.name() + ".svg"), svg);
    AtomicFile.write(
        folder.resolve(figure.name() + ".pdf"), out -> out.write(figure.chart().pdf()));
    AtomicFile.writeString(folder.resolve(figure.name() + ".csv"), figure.csv());
    pages.forEach(page -> page.figure(figure, svg));
  }

  private void writeTrends() {
    for (NamedHarvester each : harvesters) {
      int column = harvesters.indexOf(each);
      List<Trial> trials = claims.stream().map(claim -> claim.get(column)).toList();
      String name = column == 0 ? "trends.csv" : "trends-" + each.key() + ".csv";
      AtomicFile.writeText(folder.resolve(name), out -> TrendsCsv.write(out, trials));
    }
  }

  private void writeTable(NamedHarvester table) {
    String json = ScenarioFile.objects(Scenario.defaults().withHarvester(table.harvester()));
    AtomicFile.writeString(folder.resolve(table.fileName()), json + "\n");
  }
}
