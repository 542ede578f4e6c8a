package wpcn.internal.search.tree;

import java.util.Objects;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Origin;
import wpcn.internal.ipm.Solution;
import wpcn.internal.ipm.Termination;
import wpcn.internal.ipm.program.Duals;
import wpcn.internal.ipm.program.InputCurve;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.model.HarvestCurve;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.feasibility.PowerMargin;
import wpcn.internal.search.local.LocalSearch;
import wpcn.internal.search.proof.Reason;
import wpcn.internal.search.state.Findings;
import wpcn.internal.search.state.Node;
import wpcn.internal.search.state.Stop;
import wpcn.internal.search.state.Tools;

/**
 * Proves the global optimum by splitting the users' ranges of harvested power, best bound first. In
 * each box the harvesters are relaxed to their convex envelopes.
 */
public final class BranchAndBound {
  /** A node is solved to this share of the gap at most. */
  private static final double GAP_SHARE = 0.1;

  /** A node that must be split is solved only to this share of its excess over the cutoff. */
  private static final double EXCESS_SHARE = 0.9;

  /** A node starts from its parent's solution, lifted to this gap or this share of its excess. */
  private static final double LIFT = 0.01;

  private static final double LIFT_SHARE = 0.3;

  /** If the relaxation explains less than this share of the excess, a closer solve comes first. */
  private static final double LEAST_ERROR = 0.1;

  /** A split leaves each side at least this share of the range. */
  private static final double LEAST_PART = 0.2;

  /** A range this narrow, relative to its end, is lost in rounding. */
  private static final double NARROWEST = 1e-9;

  /** A split lies this share of the way from the relaxed output to the middle of the range. */
  private static final double TO_MIDDLE = 0.4;

  /** A range that tightening has cut to this share is solved again, and not yet split. */
  private static final double SHRUNK = 0.5;

  private static final int FIRST_RESTART = 64;

  private static final long MEMORY_BYTES = 64L << 20;

  private final Tools tools;
  private final Findings findings;
  private final LocalSearch local;
  private final PowerMargin margin;
  private final Program program = new Program(Stage.NODE);
  private final Goal goal = new Goal();
  private final Origin origin = new Origin();
  private final Solution solution = new Solution();
  private final NodeQueue queue = new NodeQueue();
  private final BoxTightener tightener;

  /** The highest bound among the boxes that are no longer open. */
  private double closedBound;

  /** Makes a search that adds to these findings. */
  public BranchAndBound(Tools tools, Findings findings) {
    this.tools = tools;
    this.findings = findings;
    local = new LocalSearch(tools);
    margin = new PowerMargin(tools);
    tightener = new BoxTightener(tools.prover());
  }

  /** Searches on from the solutions of the root and of a local solve. */
  public void run(ServedUsers served, Point root, Point locally) {
    program.setUsers(served);
    queue.clear();
    closedBound = Double.NEGATIVE_INFINITY;
    Node node = queue.obtain();
    node.resize(served.count);
    for (int k = 0; k < served.count; k++) {
      node.lower[k] = served.leastOutput(k);
      node.upper[k] = served.mostOutput(k);
    }
    node.bound = findings.upperBound();
    node.reason = Objects.requireNonNullElse(findings.reason(), Reason.EVIDENT);
    node.id = tools.prover().plant(served, 0);
    node.revisited = false;
    node.start.copyFrom(root);
    if (served.maxMin) {
      local.tighten(served, locally, findings.cutoff(), node);
      closedBound = findings.cutoff();
      queue.add(node);
    } else {
      relax(node);
      split(node);
    }
    long nodeBytes = 8L * (2L * root.plan.order * root.plan.beamCount + 10L * served.count + 64);
    explore(nodeBytes);
    queue.closeAll(tools.prover());
  }

  private void explore(long nodeBytes) {
    while (true) {
      double bound = Math.max(closedBound, queue.highestBound());
      if (findings.isImprovedBy(bound)) {
        findings.setBound(bound, null);
      }
      // A box that had to be closed unproven limits what the open ones can achieve.
      boolean done = queue.highestBound() <= Math.max(closedBound, findings.cutoff());
      if (done || findings.isProven() || tools.budget().isSpent()) {
        return;
      }
      if (queue.size() * nodeBytes > MEMORY_BYTES) {
        tools.budget().stop = Stop.NODES;
        return;
      }
      visit(queue.remove());
    }
  }

  private void relax(Node node) {
    for (int k = 0; k < program.served.count; k++) {
      program.curves[k].setEnvelope(
          program.served.users[k].curve, node.lower[k], node.upper[k], node.start.outputs[k]);
    }
  }

  /** Returns false if nothing is left of the node. The program's curves must be the node's. */
  private boolean tighten(Node node) {
    // Whatever tightening cuts away has a bound of at most the cutoff.
    closedBound = Math.max(closedBound, findings.cutoff());
    boolean open = tightener.tighten(program, node, findings.cutoff());
    if (!open) {
      queue.recycle(node);
    }
    return open;
  }

  private void visit(Node node) {
    relax(node);
    // The parent's multipliers say more about the smaller box.
    if (!node.revisited && !program.isEmpty()) {
      if (!tighten(node)) {
        return;
      }
      relax(node);
    }
    tools.budget().nodes++;
    goal.set(GAP_SHARE * findings.gap, findings.cutoff(), node.revisited ? 0 : EXCESS_SHARE, false);
    goal.ceiling = node.bound;
    goal.impatient = true;
    double lift = Math.min(LIFT, LIFT_SHARE * (1 - findings.incumbent.value / node.bound));
    Termination termination =
        tools.solver().solve(program, goal, origin.lift(node.start, lift), solution);
    if (termination == Termination.STALLED) {
      findings.incumbent.keepBetter(solution.best);
      margin.decideFor(program.served, node.lower);
      if (margin.isProvenShort()) {
        tools.prover().close(node.id, margin.reason(0));
        queue.recycle(node);
        return;
      }
      goal.impatient = false;
      termination = tools.solver().solve(program, goal, origin.cold(), solution);
    }
    if (solution.provenBound() < node.bound) {
      node.bound = solution.provenBound();
      node.reason = tools.prover().dual(program, solution);
    }
    // A long search also solves locally now and then, for other basins and another try at a
    // certificate.
    boolean promising =
        solution.best.value > findings.cutoff()
            || (tools.budget().nodes >= FIRST_RESTART
                && Integer.bitCount(tools.budget().nodes) <= 2);
    findings.incumbent.keepBetter(solution.best);
    if (termination.isRuledOut()) {
      close(node);
      return;
    }
    node.start.copyFrom(solution.point);
    if (promising && termination != Termination.INTERRUPTED) {
      local.solve(program.served, node.start, LIFT, LocalSearch.GAP_SHARE, findings, solution);
    }
    split(node);
  }

  private void close(Node node) {
    closedBound = Math.max(closedBound, node.bound);
    tools.prover().close(node.id, node.reason);
    queue.recycle(node);
  }

  /** Splits the user whose relaxation gives away most, near its relaxed output. */
  private void split(Node node) {
    double excess = node.bound - findings.cutoff();
    int user = mostRelaxed(node.start);
    boolean solvedTooLoosely =
        user < 0 || error(node.start, user) * program.served.count < LEAST_ERROR * excess;
    if (isAtRounding(node.start.duals, excess)) {
      close(node);
      return;
    }
    if (excess > 0 && solvedTooLoosely && !node.revisited) {
      node.revisited = true;
      queue.add(node);
      return;
    }
    if (excess <= 0 || user < 0) {
      close(node);
      return;
    }
    node.revisited = false;
    double before = node.upper[user] - node.lower[user];
    if (!tighten(node)) {
      return;
    }
    double width = node.upper[user] - node.lower[user];
    double part = LEAST_PART * width;
    double at = node.start.outputs[user];
    at += TO_MIDDLE * (node.lower[user] + width / 2 - at);
    at = Math.max(node.lower[user] + part, Math.min(node.upper[user] - part, at));
    at = program.curves[user].splitPoint(node.start.outputs[user], at);
    if (width < SHRUNK * before || !(at >= node.lower[user] && at < node.upper[user])) {
      // Tightening has already cut away what the split was meant to.
      queue.add(node);
      return;
    }
    Node sibling = queue.obtain();
    sibling.copyFrom(node, program.served.count);
    sibling.id = tools.prover().split(node.id, program.served.users[user], at);
    node.upper[user] = at;
    // Just above a plateau's output, the least input is at the plateau's far end.
    sibling.lower[user] = Math.nextUp(at);
    queue.add(node);
    queue.add(sibling);
  }

  /**
   * Whether allowances for rounding explain the excess, and alone take up the gap that is asked
   * for.
   */
  private boolean isAtRounding(Duals duals, double excess) {
    return excess <= Goal.NEAR_ALLOWANCE * (duals.allowance + duals.valueAllowance)
        && 2 * duals.allowance + duals.valueAllowance
            > findings.cutoff() - findings.incumbent.value;
  }

  /**
   * The user with the largest multiplier times relaxation error, or −1 if splitting cannot help.
   */
  private int mostRelaxed(Point point) {
    int worst = -1;
    double largest = 0;
    for (int k = 0; k < program.served.count; k++) {
      InputCurve curve = program.curves[k];
      double error = error(point, k);
      if (error > largest && curve.upper() - curve.lower() > NARROWEST * curve.upper()) {
        largest = error;
        worst = k;
      }
    }
    return worst;
  }

  private double error(Point point, int k) {
    double y = point.outputs[k];
    HarvestCurve curve = program.served.users[k].curve;
    double charged = program.curves[k].at(y);
    double unpaid = point.duals.input[k] * (curve.input(y) - charged);
    // Just above a plateau much input goes unpaid, but it buys little output.
    return curve.isTable()
        ? Math.min(unpaid, point.duals.energy[k] * (y - curve.output(charged)))
        : unpaid;
  }
}
