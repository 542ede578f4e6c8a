package wpcn.internal.figures;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import wpcn.Method;
import wpcn.Settings;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Sampling;
import wpcn.internal.study.Scenario;
import wpcn.internal.study.Summary;
import wpcn.internal.study.files.ScenarioText;

/** The words round the figures. Every number in them comes from the run. */
record Narrative(
    Scenario scenario, Sampling sampling, List<Summary> cases, List<Finding> findings) {
  void introduce(Page page) {
    page.heading(1, "The paper's study, repeated");
    page.paragraph(
        "These are the result figures of Boshkovska, Ng, Zlatanov, Koelpin and Schober on robust"
            + " resource allocation for wireless powered networks, computed again. The paper's"
            + " plotted values are not available and its path loss is underspecified, so only trends"
            + " are compared: no numerical match is claimed.");
    page.command(command());
    page.paragraph(
        "Each point averages the same "
            + sampling.draws()
            + " draws, solved with the "
            + method()
            + ". Error bars and ± are 95% confidence intervals. A draw without an allocation counts"
            + " as zero throughput. The linear and non-robust designs are judged on the true"
            + " model. Each figure's CSV has the shares of infeasible draws and of unpowered users"
            + " beside every mean. Of "
            + cases.size() * sampling.draws()
            + " designs, "
            + Summary.solves(Metric.UNSOLVED, cases)
            + " ended with neither an allocation nor a proof that there is none, and "
            + Summary.solves(Metric.TIMED_OUT, cases)
            + " reached the time limit.");
    page.paragraph(verdicts());
  }

  private String verdicts() {
    Map<String, Long> counts =
        findings.stream().collect(groupingBy(Finding::verdict, LinkedHashMap::new, counting()));
    return "The table after the figures tests "
        + findings.size()
        + " of the paper's claims: "
        + counts.entrySet().stream()
            .map(e -> e.getValue() + " " + e.getKey())
            .collect(joining(", "))
        + ".";
  }

  private String method() {
    Method method = sampling.settings().method();
    return Names.of(method)
        + " method"
        + switch (method) {
          case FAST ->
              ", which finds a local optimum (figure 9 shows how far that is from the global)";
          case CERTIFIED -> ", which proves the global optimum";
          case PAPER -> ", which is Algorithm 1";
        };
  }

  /** A command that gives these results, whatever files and flags gave them this time. */
  private String command() {
    StringBuilder command = new StringBuilder("wpcn figures --out DIR");
    command.append(" --seed ").append(sampling.seed()).append(" --draws ").append(sampling.draws());
    command.append(" --method ").append(Names.of(sampling.settings().method()));
    if (sampling.settings().gap() != Settings.defaults().gap()) {
      command.append(" --gap ").append(Units.format(sampling.settings().gap(), 12));
    }
    Scenario defaults = Scenario.defaults();
    for (Parameter each : parameters()) {
      if (!defaults.uses(each)
          || !value(each).equals(ScenarioText.show(each, defaults.get(each)))) {
        command.append(' ').append(each.flag()).append('=').append(value(each).replace(" ", ""));
      }
    }
    return command.toString();
  }

  void judge(Page page) {
    page.heading(2, "The paper's trends");
    page.paragraph(
        "Each claim is tested at every point or step of its figure. Differences are taken draw by"
            + " draw, and a comparison is for or against the claim when its 95% interval lies on"
            + " one side of the limit; no correction is made for their number. Harvest times are"
            + " compared on the draws that have an allocation on both sides. The file trends.csv"
            + " lists every comparison. The paper puts no number on words such as \"hardly\", so"
            + " the limits other than 0 are ours.");
    page.table(
        new TextTable(
            List.of(
                "No.",
                "Figure",
                "Claim",
                "Verdict",
                "For / unclear / against",
                "Test",
                "Weakest comparison"),
            IntStream.range(0, findings.size()).mapToObj(this::row).toList()));
    List<List<String>> failures =
        IntStream.range(0, findings.size())
            .filter(i -> findings.get(i).fails())
            .mapToObj(this::failure)
            .toList();
    if (!failures.isEmpty()) {
      page.heading(2, "Where a trend fails, and why");
      page.points(failures);
    }
  }

  private List<String> row(int index) {
    Finding finding = findings.get(index);
    Claim claim = finding.claim();
    return List.of(
        Integer.toString(index + 1),
        claim.figure(),
        claim.statement(),
        finding.verdict(),
        finding.score(),
        claim.quantity() + " " + claim.test().text(),
        finding.weakest());
  }

  private List<String> failure(int index) {
    Finding finding = findings.get(index);
    return List.of(
        "Claim " + (index + 1) + ": " + finding.claim().statement(), finding.explanation());
  }

  void listSettings(Page page) {
    page.heading(2, "The scenario");
    page.paragraph("These values hold wherever a figure does not vary them.");
    page.table(
        new TextTable(
            List.of("Setting", "Value"),
            parameters().stream().map(each -> List.of(each.meaning(), value(each))).toList()));
  }

  private List<Parameter> parameters() {
    return Arrays.stream(Parameter.values()).filter(scenario::uses).toList();
  }

  private String value(Parameter parameter) {
    return ScenarioText.show(parameter, scenario.get(parameter));
  }
}
