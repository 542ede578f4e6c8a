package wpcn.internal.figures;

import static wpcn.Objective.MAX_MIN;
import static wpcn.Objective.MAX_SUM;
import static wpcn.internal.figures.Claim.Test.NEGATIVE;
import static wpcn.internal.figures.Claim.Test.POSITIVE;
import static wpcn.internal.figures.Comparison.atEach;
import static wpcn.internal.figures.Comparison.change;
import static wpcn.internal.figures.Comparison.steps;
import static wpcn.internal.figures.Grid.ARRAYS;
import static wpcn.internal.figures.Grid.ERROR;
import static wpcn.internal.figures.Grid.POWER;
import static wpcn.internal.figures.Grid.USERS;
import static wpcn.internal.figures.Grid.USER_ANTENNAS;
import static wpcn.internal.figures.Measure.time;
import static wpcn.internal.study.Scheme.LINEAR;
import static wpcn.internal.study.Scheme.NON_ROBUST;
import static wpcn.internal.study.Scheme.PERFECT_CSI;
import static wpcn.internal.study.Scheme.PROPOSED;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import wpcn.Method;
import wpcn.Objective;
import wpcn.internal.figures.Claim.Test;
import wpcn.internal.io.text.Names;
import wpcn.internal.study.Case;
import wpcn.internal.study.DrawOutcome;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Scheme;
import wpcn.internal.study.Scoring;

/** The trends that the paper reports, each as a test on the figures' own draws. */
final class Claims {
  /** The claim that the page leads with. */
  static final String MAIN = "Proposed beats linear at every size.";

  private static final String SUM_STEP = "step in sum throughput (bit/s/Hz)";
  private static final String MIN_STEP = "step in minimum throughput (bit/s/Hz)";
  private static final String SUM_LEAD = "lead in sum throughput (bit/s/Hz)";
  private static final String TIME_STEP = "step in harvest time (% of the slot)";
  private static final String TIME_CHANGE = "change in harvest time (% of the slot)";

  /** What "hardly" is taken to allow, in percent. */
  private static final Test SLIGHT = new Test(false, 5);

  /** What "equal", "never" and "optimal" are taken to allow, in percent. */
  private static final Test NEGLIGIBLE = new Test(false, 1);

  private final Case base;
  private final Scoring scoring;
  private final List<Claim> claims = new ArrayList<>();

  private Claims(Case base, Scoring scoring) {
    this.base = base;
    this.scoring = scoring;
  }

  /** {@code base} is the proposed scheme under max-sum. */
  static List<Claim> about(Case base, Scoring scoring) {
    Claims all = new Claims(base, scoring);
    all.sumAgainstPower();
    all.sumAgainstUsers();
    all.minimumAgainstPower();
    all.minimumAgainstUsers();
    all.shares();
    all.sumAgainstError();
    all.timeAgainstPower();
    all.timeAgainstError();
    all.theory();
    return List.copyOf(all.claims);
  }

  private void sumAgainstPower() {
    add(
        "2",
        "More power raises the sum throughput.",
        SUM_STEP,
        POSITIVE,
        steps(POWER, schemes(PROPOSED, LINEAR), this::sum));
    add(
        "2",
        "Max-sum has a higher sum than max-min.",
        SUM_LEAD,
        POSITIVE,
        atEach(POWER, only(base), at -> sum(at).minus(sum(at.with(MAX_MIN)))));
    add(
        "2",
        "Under max-sum, proposed has a higher sum than linear.",
        SUM_LEAD,
        POSITIVE,
        atEach(POWER, only(base), leadOver(LINEAR, scoring.sum())));
    add(
        "2",
        "Under max-min, proposed has a higher sum than linear.",
        SUM_LEAD,
        POSITIVE,
        Causes.sumIsNotTheGoal(
            LINEAR, atEach(POWER, only(base.with(MAX_MIN)), leadOver(LINEAR, scoring.sum()))));
  }

  private void sumAgainstUsers() {
    for (Scheme scheme : List.of(PROPOSED, LINEAR)) {
      add(
          "3",
          "More users raise the sum throughput of " + Names.of(scheme) + ".",
          SUM_STEP,
          POSITIVE,
          Causes.everyCircuitCosts(steps(USERS, sizes(scheme), this::sum)));
    }
    add(
        "3",
        MAIN,
        SUM_LEAD,
        POSITIVE,
        atEach(USERS, sizes(PROPOSED), leadOver(LINEAR, scoring.sum())));
    add(
        "3a",
        "More station and receiver antennas raise the sum.",
        SUM_STEP,
        POSITIVE,
        steps(ARRAYS, byUsers(base, PROPOSED, LINEAR), this::sum));
    add(
        "3b",
        "More antennas per user raise the sum.",
        SUM_STEP,
        POSITIVE,
        steps(USER_ANTENNAS, byUsers(base, PROPOSED, LINEAR), this::sum));
  }

  private void minimumAgainstPower() {
    Case fair = base.with(MAX_MIN);
    Function<Case, Measure> lead = leadOver(LINEAR, scoring.least());
    add(
        "4a",
        "Under max-min, more power raises the minimum.",
        MIN_STEP,
        POSITIVE,
        steps(POWER, only(fair), this::least));
    add(
        "4a",
        "The minimum rises more slowly under max-sum.",
        "step in minimum throughput under max-min less that under max-sum (bit/s/Hz)",
        POSITIVE,
        steps(POWER, only(fair), at -> least(at).minus(least(at.with(MAX_SUM)))));
    add(
        "4a",
        "Under max-min, proposed has a higher minimum than linear.",
        "lead in minimum throughput (bit/s/Hz)",
        POSITIVE,
        atEach(POWER, only(fair), lead));
    add(
        "4a",
        "That lead is smaller under max-sum.",
        "lead in minimum throughput under max-min less that under max-sum (bit/s/Hz)",
        POSITIVE,
        atEach(POWER, only(fair), at -> lead.apply(at).minus(lead.apply(at.with(MAX_SUM)))));
  }

  private void minimumAgainstUsers() {
    Case fair = base.with(MAX_MIN);
    add(
        "4b",
        "More users lower the minimum.",
        MIN_STEP,
        NEGATIVE,
        steps(USERS, Curve.byAntennas(fair, ARRAYS, PROPOSED), this::least));
    add(
        "4b",
        "More station and receiver antennas raise the minimum.",
        MIN_STEP,
        POSITIVE,
        steps(ARRAYS, byUsers(fair, PROPOSED), this::least));
  }

  private void shares() {
    add(
        "5",
        "Under max-sum, the best user gets most of the throughput.",
        "best user's share of the sum throughput (%)",
        new Test(true, 50),
        atEach(USERS, only(base), at -> Measure.of(at, o -> 100 * o.ranked(0) / o.sum())));
    add(
        "5",
        "Under max-min, all users get the same throughput.",
        "throughput of the best user less that of the worst (% of the best)",
        NEGLIGIBLE,
        atEach(USERS, only(base.with(MAX_MIN)), at -> Measure.of(at, Claims::spread)));
    add(
        "5",
        "With more users, max-sum's sum pulls away from max-min's.",
        "step in max-sum's lead in sum throughput (bit/s/Hz)",
        POSITIVE,
        Causes.everyCircuitCosts(
            steps(USERS, only(base), at -> sum(at).minus(sum(at.with(MAX_MIN))))));
  }

  private void sumAgainstError() {
    Function<Case, Measure> robustLead = leadOver(NON_ROBUST, scoring.sum());
    add(
        "6",
        "A larger CSI error lowers the sum.",
        SUM_STEP,
        NEGATIVE,
        steps(ERROR, schemes(PROPOSED), this::sum));
    add(
        "6",
        "Proposed's lead over linear shrinks as the error grows.",
        "change in proposed's lead in sum throughput (bit/s/Hz)",
        NEGATIVE,
        Causes.leadGrows(endToEnd(schemes(PROPOSED), leadOver(LINEAR, scoring.sum())), scoring));
    add(
        "6",
        "Under max-sum, proposed has a higher sum than non-robust.",
        SUM_LEAD,
        POSITIVE,
        withError(only(base), robustLead));
    add(
        "6",
        "Under max-min, proposed has a higher sum than non-robust.",
        SUM_LEAD,
        POSITIVE,
        Causes.sumIsNotTheGoal(NON_ROBUST, withError(only(base.with(MAX_MIN)), robustLead)));
    add(
        "6",
        "That lead is larger under max-sum.",
        "lead in sum throughput under max-sum less that under max-min (bit/s/Hz)",
        POSITIVE,
        withError(
            only(base), at -> robustLead.apply(at).minus(robustLead.apply(at.with(MAX_MIN)))));
    add(
        "6",
        "Perfect CSI has the highest sum.",
        SUM_LEAD,
        POSITIVE,
        withError(
            schemes(PROPOSED, LINEAR, NON_ROBUST), at -> sum(at.with(PERFECT_CSI)).minus(sum(at))));
  }

  private void timeAgainstPower() {
    add(
        "7a",
        "Linear harvests for longer than proposed.",
        "harvest time of linear less that of proposed (% of the slot)",
        POSITIVE,
        Causes.linearOverrates(
            atEach(POWER, schemes(PROPOSED), at -> time(at.with(LINEAR)).minus(time(at)))));
    add(
        "7a",
        "Max-min harvests for longer than max-sum.",
        "harvest time under max-min less that under max-sum (% of the slot)",
        POSITIVE,
        atEach(POWER, only(base), at -> time(at.with(MAX_MIN)).minus(time(at))));
    add(
        "7a",
        "More power shortens the harvest time.",
        TIME_STEP,
        NEGATIVE,
        steps(POWER, schemes(PROPOSED, LINEAR), Measure::time));
  }

  private void timeAgainstError() {
    add(
        "7b",
        "A larger error lengthens the harvest time of proposed and linear.",
        TIME_STEP,
        POSITIVE,
        steps(ERROR, schemes(PROPOSED, LINEAR), Measure::time));
    add(
        "7b",
        "The harvest time of non-robust hardly grows.",
        TIME_CHANGE,
        SLIGHT,
        Causes.uplinkStillCounts(endToEnd(schemes(NON_ROBUST), Measure::time)));
    add(
        "7b",
        "The harvest time of perfect CSI stays the same.",
        TIME_CHANGE,
        NEGLIGIBLE,
        endToEnd(schemes(PERFECT_CSI), Measure::time));
    add(
        "7b",
        "The harvest time levels off at large errors.",
        "last slope of the harvest time less the first (% of the slot per 0.01 of σ²_{est})",
        NEGATIVE,
        schemes(PROPOSED, LINEAR, NON_ROBUST).stream().map(Claims::bend).toList());
  }

  private void theory() {
    add(
        "8b",
        "One energy beam is optimal (Theorem 1).",
        "loss in the objective with the best single beam found (%)",
        NEGLIGIBLE,
        Causes.usersLieApart(atEach(USERS, schemes(PROPOSED), BeamFigures::bestBeamLoss)));
    List<Comparison> losses = new ArrayList<>();
    for (Objective objective : Objective.values()) {
      for (double power : ExtraFigures.ALGORITHM_POWERS) {
        Case at = POWER.at(base.with(objective).with(Method.PAPER), power);
        Measure loss = new Measure(List.of(at), ExtraFigures.shortfall(at)).times(100);
        losses.add(new Comparison(Names.of(objective) + ", " + POWER.name(power), loss));
      }
    }
    add(
        "9",
        "Algorithm 1 finds the optimum.",
        "loss in the objective (%)",
        NEGLIGIBLE,
        base.with(Method.PAPER).obstacle().isPresent()
            ? List.of()
            : Causes.algorithmFallsShort(losses));
  }

  private void add(
      String figure, String statement, String quantity, Test test, List<Comparison> comparisons) {
    claims.add(new Claim(figure, statement, quantity, test, comparisons));
  }

  private List<Curve> schemes(Scheme... schemes) {
    return Curve.bySchemes(base, schemes);
  }

  /** The curves of figures 3a and 3b; the one that they share comes once. */
  private List<Curve> sizes(Scheme scheme) {
    Set<Case> seen = new HashSet<>();
    return Stream.of(ARRAYS, USER_ANTENNAS)
        .flatMap(antennas -> Curve.byAntennas(base, antennas, scheme).stream())
        .filter(curve -> seen.add(curve.base()))
        .toList();
  }

  private static List<Curve> only(Case at) {
    return List.of(new Curve("", at, 0, 0));
  }

  private static List<Curve> byUsers(Case at, Scheme... schemes) {
    return USERS.points().stream()
        .flatMap(
            users ->
                Stream.of(schemes)
                    .map(
                        s ->
                            new Curve(
                                Names.of(s) + ", " + USERS.name(users),
                                USERS.at(at.with(s), users),
                                0,
                                0)))
        .toList();
  }

  /** Without error the schemes that differ only in their CSI are one and the same. */
  private static List<Comparison> withError(List<Curve> curves, Function<Case, Measure> measure) {
    return curves.stream()
        .flatMap(curve -> atEach(ERROR, List.of(curve), measure).stream().skip(1))
        .toList();
  }

  private static List<Comparison> endToEnd(List<Curve> curves, Function<Case, Measure> measure) {
    int last = ERROR.points().size() - 1;
    return curves.stream().map(curve -> change(ERROR, curve, 0, last, measure)).toList();
  }

  private static Comparison bend(Curve curve) {
    return new Comparison(
        curve.name(), slope(curve, ERROR.points().size() - 1).minus(slope(curve, 1)));
  }

  /** The slope of τ0 over the step that ends at this point of the error's grid. */
  private static Measure slope(Curve curve, int point) {
    double step = ERROR.points().get(point) - ERROR.points().get(point - 1);
    return change(ERROR, curve, point - 1, point, Measure::time).measure().times(0.01 / step);
  }

  private static Function<Case, Measure> leadOver(Scheme rival, Metric metric) {
    return at -> Measure.lead(at, rival, metric);
  }

  /** NaN where nobody sends. */
  private static double spread(DrawOutcome outcome) {
    return 100 * (1 - outcome.least() / outcome.ranked(0));
  }

  private Measure sum(Case at) {
    return Measure.of(at, scoring.sum());
  }

  private Measure least(Case at) {
    return Measure.of(at, scoring.least());
  }
}
