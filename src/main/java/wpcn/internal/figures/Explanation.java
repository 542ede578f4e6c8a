package wpcn.internal.figures;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import wpcn.internal.figures.Claim.Side;
import wpcn.internal.figures.Finding.Conclusion;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Estimate;

/**
 * Why one claim fails, as far as the draws show it. Each cause is told once, at the worst failure
 * that bears it out, with the first harvester that has one.
 */
final class Explanation {
  private static final String ZEROS = "zeros";
  private static final String SCORING = "scoring";

  private final Set<String> told = new HashSet<>();
  private final List<String> sentences = new ArrayList<>();
  private final List<String> alike = new ArrayList<>();

  private Explanation() {}

  /** Empty if the claim fails nowhere. */
  static String of(List<Trial> trials) {
    Explanation explanation = new Explanation();
    for (Trial trial : trials) {
      String setting = "the " + trial.harvester().name();
      explanation.explain(setting, trial.strict(), trial.strict().on(Side.AGAINST));
    }
    trials.forEach(explanation::explainLenient);
    explanation.nameThoseAlike();
    return explanation.sentences.isEmpty()
        ? ""
        : trials.get(0).claim().requirement() + " " + String.join(" ", explanation.sentences);
  }

  /** Failures that the strict means share are explained there. */
  private void explainLenient(Trial trial) {
    String setting = "the " + trial.harvester().name() + " scored leniently";
    List<Conclusion> cured = new ArrayList<>();
    List<Conclusion> rest = new ArrayList<>();
    for (Conclusion failure : trial.lenient().on(Side.AGAINST)) {
      Side strict = trial.strict().side(twin(trial, failure).all());
      if (strict != Side.AGAINST) {
        (strict == Side.FOR ? cured : rest).add(failure);
      }
    }
    if (cured.isEmpty()) {
      explain(setting, trial.lenient(), rest);
    } else if (told.add(SCORING)) {
      say(
          example(setting, trial.lenient(), cured.get(0))
              + " A baseline keeps the throughput of draws in which it leaves a user unpowered;"
              + " with those counted as zero, the mean is "
              + trial.strict().amount(twin(trial, cured.get(0)).all())
              + ".");
    } else {
      alike.add(setting);
    }
  }

  private static Conclusion twin(Trial trial, Conclusion lenient) {
    return trial.strict().results().get(trial.lenient().results().indexOf(lenient));
  }

  private void explain(String setting, Finding finding, List<Conclusion> failures) {
    int before = sentences.size();
    boolean explained = false;
    for (Conclusion failure : failures) {
      Map<String, String> causes = causes(finding, failure);
      explained |= !causes.isEmpty();
      causes.keySet().removeIf(cause -> !told.add(cause));
      if (!causes.isEmpty()) {
        say(example(setting, finding, failure) + " " + String.join(" ", causes.values()));
      }
    }
    if (!explained && !failures.isEmpty()) {
      say(
          example(setting, finding, failures.get(0))
              + " No cause that is tested for accounts for it.");
    } else if (explained && sentences.size() == before) {
      alike.add(setting);
    }
  }

  /** The causes that a failure's draws bear out, each with its sentences. */
  private static Map<String, String> causes(Finding finding, Conclusion failure) {
    Map<String, String> found = new LinkedHashMap<>();
    if (finding.claim().isAboutThroughput() && finding.side(failure.counted()) == Side.FOR) {
      found.put(ZEROS, zeros(finding, failure));
      return found;
    }
    for (int i = 0; i < failure.causes().size(); i++) {
      String text = failure.comparison().causes().get(i).text();
      Estimate evidence = failure.causes().get(i).estimate();
      if (evidence.low() > 0) {
        found.put(text, text.replace("{}", Finding.signed(evidence).substring(1)));
      }
    }
    return found;
  }

  private static String zeros(Finding finding, Conclusion failure) {
    Estimate counted = failure.counted().estimate();
    return "Draws that count as zero cause this: over the %s%% that count on both sides, the mean is %s."
        .formatted(
            Units.format(100.0 * counted.count() / failure.all().estimate().count(), 2),
            finding.amount(failure.counted()));
  }

  private static String example(String setting, Finding finding, Conclusion failure) {
    return "With " + setting + ", the mean is " + finding.text(failure) + ".";
  }

  private void say(String text) {
    nameThoseAlike();
    sentences.add(text);
  }

  private void nameThoseAlike() {
    if (!alike.isEmpty()) {
      String cause = told.size() > 1 ? "A cause given here also" : "The same cause";
      sentences.add(cause + " shows with " + Page.listed(alike) + ".");
      alike.clear();
    }
  }
}
