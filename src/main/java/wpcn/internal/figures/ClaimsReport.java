package wpcn.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import wpcn.internal.figures.Claim.Side;

/**
 * The parts of the page about the paper's claims.
 *
 * @param claims for each claim, its trial with each harvester; the scenario's own is first
 */
record ClaimsReport(List<List<Trial>> claims) {
  /** How a claim fares across the harvesters and scorings. */
  private enum Fate {
    ALWAYS("These hold with every harvester, under both scorings."),
    STRICTLY(
        "These hold with every harvester on the strict means, but not always on the lenient ones."),
    SOMETIMES("On the strict means, these hold with some harvesters only."),
    NEVER("On the strict means, these hold in full with no harvester.");

    private final String lead;

    Fate(String lead) {
      this.lead = lead;
    }

    static Fate of(List<Trial> all) {
      List<Trial> trials = all.stream().filter(trial -> trial.strict().applies()).toList();
      if (trials.stream().allMatch(trial -> trial.strict().holds())) {
        return trials.stream().allMatch(trial -> trial.lenient().holds()) ? ALWAYS : STRICTLY;
      }
      return trials.stream().anyMatch(trial -> trial.strict().holds()) ? SOMETIMES : NEVER;
    }
  }

  void summarise(Page page) {
    page.heading(2, "Which conclusions survive");
    List<Trial> main =
        claims.stream()
            .filter(each -> each.get(0).claim().statement().equals(Claims.MAIN))
            .findFirst()
            .orElseThrow();
    page.paragraph(
        "The paper's main result is that the proposed scheme has a higher sum throughput than a design"
            + " for a linear harvester. At the "
            + main.get(0).strict().results().size()
            + " network sizes of figure 3, it clearly wins and loses this often:");
    page.table(
        new TextTable(
            List.of("Harvester", "Strict means", "Lenient means"),
            main.stream()
                .map(
                    each ->
                        List.of(
                            each.harvester().name(), tally(each.strict()), tally(each.lenient())))
                .toList()));
    page.paragraph(conclusion(main));
    page.paragraph(
        "The strict verdict is less of a surprise than it looks. A design that powers every user is"
            + " one of the proposed scheme's own choices, so an optimal proposed scheme cannot lose in"
            + " its own objective; what the study adds is the size of the lead, in figure 11. That size"
            + " depends on the baseline, which keeps no safety margin. A lower --assumed-efficiency"
            + " gives a more cautious one.");
    page.paragraph(
        "All "
            + claims.size()
            + " claims follow. A claim is said to hold if some comparison is clearly for it and none is"
            + " clearly against it.");
    for (Fate fate : Fate.values()) {
      List<List<String>> entries =
          numbers().filter(n -> Fate.of(trials(n)) == fate).mapToObj(n -> entry(n, fate)).toList();
      if (!entries.isEmpty()) {
        page.paragraph(fate.lead);
        page.points(entries);
      }
    }
  }

  private static String conclusion(List<Trial> main) {
    List<String> strictly = harvesters(main, trial -> trial.strict().holds());
    List<String> reversed =
        harvesters(
            main, trial -> trial.lenient().fails() && trial.lenient().on(Side.FOR).isEmpty());
    String survives =
        strictly.isEmpty()
            ? "these draws do not show the result."
            : "the result holds with " + Page.listed(strictly) + ".";
    return "When every user must be powered, "
        + survives
        + (reversed.isEmpty()
            ? ""
            : " When users may be dropped, it reverses with " + Page.listed(reversed) + ".");
  }

  private static List<String> harvesters(List<Trial> trials, Predicate<Trial> wanted) {
    return trials.stream().filter(wanted).map(trial -> "the " + trial.harvester().name()).toList();
  }

  private static String tally(Finding finding) {
    return "wins " + finding.on(Side.FOR).size() + ", loses " + finding.on(Side.AGAINST).size();
  }

  private List<String> entry(int number, Fate fate) {
    List<String> holding = harvesters(trials(number), trial -> trial.strict().holds());
    String where = fate == Fate.SOMETIMES ? " This holds with " + Page.listed(holding) + "." : "";
    boolean leniently = trials(number).stream().allMatch(trial -> trial.lenient().holds());
    if (fate == Fate.SOMETIMES && leniently) {
      where += " On the lenient means, it holds with every harvester.";
    }
    return List.of("Claim " + number + ".", claim(number).statement() + where);
  }

  void listVerdicts(Page page) {
    page.heading(2, "The verdicts");
    page.paragraph(
        "Each claim is tested at every point or step of its figure, on differences taken draw by draw."
            + " A comparison is for or against the claim when its 95% interval lies on one side of the"
            + " claim's limit, and unclear otherwise; no correction is made for their number. Each cell"
            + " counts the comparisons for/unclear/against on the strict means, and then on the lenient"
            + " means where those differ.");
    List<String> header = new ArrayList<>(List.of("No.", "Figure", "Claim"));
    trials(1).forEach(trial -> header.add("With the " + trial.harvester().name()));
    page.table(new TextTable(header, numbers().mapToObj(this::verdicts).toList()));
  }

  private List<String> verdicts(int number) {
    List<String> row =
        new ArrayList<>(
            List.of(Integer.toString(number), claim(number).figure(), claim(number).statement()));
    for (Trial trial : trials(number)) {
      String lenient = trial.scoringMatters() ? "; lenient: " + cell(trial.lenient()) : "";
      row.add(cell(trial.strict()) + lenient);
    }
    return row;
  }

  private static String cell(Finding finding) {
    return finding.verdict() + (finding.applies() ? " " + finding.score() : "");
  }

  void explainFailures(Page page) {
    List<List<String>> failures =
        numbers()
            .mapToObj(
                n -> List.of("Claim " + n + ": " + claim(n).statement(), Explanation.of(trials(n))))
            .filter(entry -> !entry.get(1).isEmpty())
            .toList();
    if (!failures.isEmpty()) {
      page.heading(2, "Where a claim fails, and why");
      page.paragraph("A cause is given only where the same draws bear it out.");
      page.points(failures);
    }
  }

  void listTests(Page page) {
    page.heading(2, "How each claim is tested");
    page.paragraph(
        "The paper puts no number on words such as \"hardly\", so the limits other than 0 are ours."
            + " Harvest times are compared on the draws that have an allocation on both sides. The last"
            + " column is for the "
            + trials(1).get(0).harvester().name()
            + " and the strict means. Every comparison is in trends.csv for that harvester, and in a"
            + " file beside it for each of the others.");
    page.table(
        new TextTable(
            List.of("No.", "The mean of", "Must be", "Weakest comparison"),
            numbers()
                .mapToObj(
                    n ->
                        List.of(
                            Integer.toString(n),
                            claim(n).quantity(),
                            claim(n).test().text(),
                            trials(n).get(0).strict().weakest()))
                .toList()));
  }

  private IntStream numbers() {
    return IntStream.rangeClosed(1, claims.size());
  }

  private List<Trial> trials(int number) {
    return claims.get(number - 1);
  }

  private Claim claim(int number) {
    return trials(number).get(0).claim();
  }
}
