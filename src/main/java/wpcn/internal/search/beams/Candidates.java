package wpcn.internal.search.beams;

import java.util.Arrays;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.Evaluator;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.feasibility.PowerMargin;

/** The best few plans that the transmitter can send, best first, and how they are ranked. */
final class Candidates {

  private final Evaluator evaluator;
  private Plan[] plans = new Plan[0];
  private double[] scores = new double[0];
  private int capacity;
  private final double alike;
  private final double[] overlap = new double[2];
  int count;

  /** Of two plans whose first beams have a squared overlap above {@code alike}, one is kept. */
  Candidates(Evaluator evaluator, double alike) {
    this.alike = alike;

    this.evaluator = evaluator;
  }

  void clear(int most) {
    if (plans.length < most) {
      plans = new Plan[most];
      scores = new double[most];
      Arrays.setAll(plans, i -> new Plan());
    }
    capacity = most;
    count = 0;
  }

  Plan get(int place) {
    return plans[place];
  }

  /** Evaluates a plan, and keeps a copy if it is among the best. */
  void offer(ServedUsers served, Plan plan) {
    evaluator.assess(served, plan);
    double score = score(served, plan.received, plan.value);
    if (count == capacity && !(score > scores[count - 1])) {
      return;
    }
    int dropped = 0;
    while (dropped < count && !isAlike(plans[dropped], plan)) {
      dropped++;
    }
    if (dropped < count && !(score > scores[dropped])) {
      return;
    }
    if (dropped == count) {
      count = Math.min(capacity, count + 1);
      dropped = count - 1;
    }
    int place = dropped;
    while (place > 0 && score > scores[place - 1]) {
      place--;
    }
    Plan spare = plans[dropped];
    System.arraycopy(plans, place, plans, place + 1, dropped - place);
    System.arraycopy(scores, place, scores, place + 1, dropped - place);
    spare.copyFrom(plan);
    plans[place] = spare;
    scores[place] = score;
  }

  private boolean isAlike(Plan one, Plan other) {
    Matrices.adjointTimes(1, one.order, 1, one.beams, other.beams, overlap);
    return Matrices.columnPower(1, overlap, 0) > alike;
  }

  /**
   * A value above 0 as it is. Otherwise how near the worst user comes to what it needs for such a
   * value: from −1 to 0 if the circuits run, and from −2 to −1 if not.
   */
  static double score(ServedUsers served, double[] received, double value) {
    if (value > 0) {
      return value;
    }
    double nearest = 1;
    for (int k = 0; k < served.count; k++) {
      double need =
          value == 0 ? PowerMargin.needAt(served, k, 0) : PowerMargin.need(served.users[k], served);
      nearest = received[k] < nearest * need ? received[k] / need : nearest;
    }
    return nearest - (value == 0 ? 1 : 2);
  }
}
