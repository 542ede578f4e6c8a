package wpcn.internal.figures;

import java.util.Arrays;
import java.util.List;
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
record Narrative(Scenario scenario, Sampling sampling, NamedHarvester own, List<Summary> cases) {
  void introduce(Page page) {
    page.heading(1, "The paper's study, repeated");
    page.paragraph(
        "This page computes again the results of E. Boshkovska, D. W. K. Ng, N. Zlatanov, A. Koelpin and"
            + " R. Schober, \"Robust Resource Allocation for MIMO Wireless Powered Communication Networks"
            + " Based on a Non-linear EH Model\" (2017, arXiv:1609.03836), and tests its claims with"
            + " several harvesters. The paper's plotted values are not available and its path loss is"
            + " underspecified, so only trends are compared: no numerical match is claimed.");
    page.command(command());
    page.paragraph(
        "The proposed scheme designs for the true harvester and the true bounds on the channel error."
            + " Two baselines design for something else and are then evaluated on the true model: linear"
            + " assumes a linear harvester, and non-robust takes the downlink estimate to be exact."
            + " Perfect-csi has no channel error at all. A baseline can leave a user without the power"
            + " to run its circuit, which the proposed scheme may not do, so there are two ways to average.");
    page.points(
        List.of(
            List.of(
                "The strict mean",
                "counts a draw with any unpowered user as zero for every scheme, and so answers what a"
                    + " design delivers when every user must stay alive, as the paper's problem demands."),
            List.of(
                "The lenient mean",
                "keeps the other users' throughput in such a draw, and so answers how much data gets"
                    + " through if some users may be dropped.")));
    page.paragraph(
        "Each point averages the same "
            + sampling.draws()
            + " draws, solved with the "
            + method()
            + ". Error bars and ± are 95% confidence intervals. A draw without an allocation counts as"
            + " zero in both means. Of the "
            + cases.size() * sampling.draws()
            + " results behind this page, "
            + Summary.solves(Metric.UNSOLVED, cases)
            + " had neither an allocation nor a proof that there is none, as happens when no single"
            + " beam is found that runs every circuit, and "
            + Summary.solves(Metric.TIMED_OUT, cases)
            + " reached the time limit.");
  }

  void introduceFigures(Page page) {
    page.heading(2, "The figures");
    page.paragraph(
        "Figures 2 to 10 use the "
            + own.name()
            + ". Throughputs are strict means, and a faint line shows the lenient mean where the two"
            + " visibly differ. A ring marks a point at which more than half of the draws are infeasible"
            + " for the model that the scheme designs for. Each figure is also a PDF, one column wide.");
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
    if (scenario.hasTable()) {
      command.append(" --harvester DIR/").append(own.fileName());
    }
    return command.toString();
  }

  void listSettings(Page page) {
    page.heading(2, "The scenario");
    page.paragraph("These values hold wherever a figure does not vary them.");
    page.table(
        new TextTable(
            List.of("Setting", "Value"),
            parameters().stream()
                .map(each -> List.of(typeset(each.meaning()), value(each)))
                .toList()));
  }

  /** The meanings are written for a terminal. */
  private static String typeset(String meaning) {
    return meaning.replace("sigma_est^2", "σ²_est").replaceAll("_(\\w+)", "_{$1}");
  }

  private List<Parameter> parameters() {
    return Arrays.stream(Parameter.values()).filter(scenario::uses).toList();
  }

  private String value(Parameter parameter) {
    return ScenarioText.show(parameter, scenario.get(parameter));
  }
}
