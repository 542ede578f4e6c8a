package wpcn.internal.search;

import java.util.Arrays;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.beams.Balancer;
import wpcn.internal.search.beams.Restrictor;
import wpcn.internal.search.feasibility.Admission;
import wpcn.internal.search.feasibility.PowerMargin;
import wpcn.internal.search.state.Tools;

/**
 * Admission control: leaves out users until the others can be powered by beams that the station can
 * send. Finding the largest such set is combinatorial, and this is greedy.
 *
 * <p>It holds the largest set that any beams so far have served, so a deadline leaves that.
 */
final class Shedder {
  /** The margins that choose whom to drop are measured to this gap. */
  private static final double ROUGHLY = 0.05;

  /**
   * A round drops users until the logarithm of the margin's bound has come this share of the way to
   * 0.
   */
  private static final double STRIDE = 0.25;

  /** So many users who do not fit may try another's place, by margins measured to this gap. */
  private static final int PATIENCE = 16;

  private static final double CLOSELY = 0.005;

  private final Tools tools;
  private final Admission admission;
  private final ServedUsers served;
  private final PowerMargin margin;
  private final Balancer balancer;
  private final Restrictor restrictor;

  /** Those who may be served, the set that is held, and each one's received power over its need. */
  private final ServedUsers candidates = new ServedUsers();

  private boolean[] held = new boolean[0];
  private int heldCount;
  private double[] ratios = new double[0];
  private boolean[] tried = new boolean[0];
  private final Plan trial = new Plan();
  private final Plan assessed = new Plan();

  Shedder(Tools tools, Admission admission, Restrictor restrictor) {
    this.tools = tools;
    this.admission = admission;
    this.restrictor = restrictor;
    served = admission.served;
    margin = new PowerMargin(tools);
    balancer = new Balancer(tools);
  }

  /** Sheds until any number of beams would do, from a margin that is not enough. */
  void shed(PowerMargin tooSmall) {
    begin();
    serveEasiest();
    PowerMargin last = tooSmall;
    while (served.count > heldCount && !last.isEnough() && Double.isFinite(last.bound)) {
      offer(last.plan);
      dropCostliest(last, Math.pow(last.bound, STRIDE));
      last = margin;
      margin.measure(served, ROUGHLY);
    }
    offer(last.plan);
    exchange();
    for (int k = nearest(); k >= 0 && !tools.budget().isSpent(); k = nearest()) {
      enrolHeldWith(k);
      margin.decide(served);
      offer(margin.plan);
      admission.settled &= held[k] || margin.isProvenShort();
    }
    admission.settled &= nearest() < 0 && !tools.budget().isSpent();
    end();
  }

  /** Lets the nearest users take the places of costlier ones, where that leaves a larger margin. */
  private void exchange() {
    double room = 0;
    for (int failed = 0, k = nearest();
        k >= 0 && failed < PATIENCE && !tools.budget().isSpent();
        k = nearest()) {
      int before = heldCount;
      enrolHeldWith(k);
      margin.measure(served, CLOSELY);
      offer(margin.plan);
      admission.settled &= held[k] || margin.isProvenShort();
      if (heldCount > before || !margin.isProvenShort()) {
        room = margin.plan.value;
        continue;
      }
      failed++;
      if (heldCount > 0 && dropCostliest(margin, 1) != candidates.users[k].index) {
        margin.measure(served, CLOSELY);
        if (margin.plan.value > Math.max(1, room * (1 + CLOSELY))) {
          room = margin.plan.value;
          heldCount--;
          offer(margin.plan);
        }
      }
    }
  }

  /** Sheds on until the transmitter's beams do. It keeps everyone if it finds beams for nobody. */
  void shedForTransmitter() {
    begin();
    if (restrictor.findForCircuits(served, trial)) {
      offer(trial);
    }
    if (heldCount < candidates.count) {
      serveEasiest();
    }
    for (int k = nearest(); k >= 0 && !tools.budget().isSpent(); k = nearest()) {
      enrolHeldWith(k);
      balancer.balance(served, heldCount > 0 ? admission.fallback : null, trial);
      offer(trial);
      if (heldCount == 0 && restrictor.findForCircuits(served, trial)) {
        offer(trial);
      }
    }
    admission.settled &= heldCount == candidates.count;
    end();
  }

  private void begin() {
    int users = served.network.userCount;
    candidates.copyFrom(served, served.network);
    held = held.length < users ? new boolean[users] : held;
    tried = tried.length < users ? new boolean[users] : tried;
    ratios = Matrices.atLeast(ratios, users);
    heldCount = 0;
    admission.fallback.clear();
    for (int k = 0; k < candidates.count; k++) {
      held[k] = false;
      tried[k] = false;
      ratios[k] = -need(k);
    }
  }

  /** With nobody held, the set is empty only if it is proven that nobody can be served. */
  private void end() {
    boolean keepsAll = heldCount == 0 && !admission.settled;
    for (int k = 0; k < candidates.count; k++) {
      admission.unpowered[candidates.users[k].index] = !held[k] && !keepsAll;
    }
    admission.enrol();
  }

  private double need(int k) {
    return PowerMargin.need(candidates.users[k], candidates);
  }

  /** Offers a beam for each user alone, from the least need up, until one has been served. */
  private void serveEasiest() {
    int before = heldCount;
    double passed = 0;
    for (int k = easiestAbove(0); k >= 0; k = easiestAbove(passed)) {
      served.count = 0;
      served.add(candidates.users[k]);
      balancer.balance(served, null, trial);
      offer(trial);
      passed = before > 0 || held[k] ? Double.POSITIVE_INFINITY : need(k);
    }
    served.copyFrom(candidates, candidates.network);
  }

  private int easiestAbove(double least) {
    int easiest = -1;
    for (int k = 0; k < candidates.count; k++) {
      easiest = need(k) > least && (easiest < 0 || need(k) < need(easiest)) ? k : easiest;
    }
    return easiest;
  }

  /** Holds the users whom some beams serve, if they are more than those held. */
  private void offer(Plan beams) {
    if (beams != trial && !beams.isFeasible()) {
      return;
    }
    assessed.copyBeamsFrom(beams);
    tools.evaluator().assessWithEvenTimes(candidates, assessed);
    int count = 0;
    for (int k = 0; k < candidates.count; k++) {
      count += candidates.runsCircuit(k, assessed.received[k]) ? 1 : 0;
    }
    if (count <= heldCount) {
      return;
    }
    heldCount = count;
    admission.fallback.copyFrom(assessed);
    admission.fallback.value = 0;
    for (int k = 0; k < candidates.count; k++) {
      boolean runs = candidates.runsCircuit(k, assessed.received[k]);
      if (held[k] && !runs) {
        // Whoever did not fit the old set may fit the new one.
        Arrays.fill(tried, false);
      }
      held[k] = runs;
      ratios[k] = assessed.received[k] / need(k);
    }
  }

  /**
   * Without users who have the share s in its proof, the same multipliers bound the margin by 1/(1
   * − s) times as much. The costliest go first, until at most some share is left. Returns the last
   * one's index.
   */
  private int dropCostliest(PowerMargin last, double mostLeft) {
    double left = 1;
    int index;
    do {
      int worst = 0;
      for (int k = 1; k < served.count; k++) {
        worst = last.shareOf(served.users[k]) > last.shareOf(served.users[worst]) ? k : worst;
      }
      left -= last.shareOf(served.users[worst]);
      index = served.users[worst].index;
      served.count--;
      System.arraycopy(served.users, worst + 1, served.users, worst, served.count - worst);
    } while (served.count > 1 && left > mostLeft);
    return index;
  }

  /** The untried user who comes nearest to being served by the held beams, or −1. */
  private int nearest() {
    int nearest = -1;
    for (int k = 0; k < candidates.count; k++) {
      nearest = !held[k] && !tried[k] && (nearest < 0 || ratios[k] > ratios[nearest]) ? k : nearest;
    }
    return nearest;
  }

  private void enrolHeldWith(int other) {
    tried[other] = true;
    served.count = 0;
    for (int k = 0; k < candidates.count; k++) {
      if (held[k] || k == other) {
        served.add(candidates.users[k]);
      }
    }
  }
}
