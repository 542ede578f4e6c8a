package wpcn.internal.search;

import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.InputCurve;
import wpcn.internal.ipm.Outcome;
import wpcn.internal.ipm.Point;
import wpcn.internal.ipm.Program;
import wpcn.internal.ipm.Stage;
import wpcn.internal.model.Roster;

/**
 * Proves the global optimum by splitting the users' ranges of harvested power, best bound first. In
 * each box the harvesters are relaxed to their convex envelopes.
 */
final class BranchAndBound {
  /** A node is solved to this share of the gap at most. */
  private static final double GAP_SHARE = 0.1;

  /** A node that must be split is solved only to this share of its excess over the cutoff. */
  private static final double EXCESS_SHARE = 0.4;

  /** How far towards the centre a node starts from its parent's solution. */
  private static final double BLEND = 0.03;

  /** If the relaxation explains less than this share of the excess, a closer solve comes first. */
  private static final double LEAST_ERROR = 0.1;

  /** A split leaves each side at least this share of the range. */
  private static final double LEAST_PART = 0.2;

  /** A range this narrow, relative to its end, is lost in rounding. */
  private static final double NARROWEST = 1e-9;

  private static final int FIRST_RESTART = 32;

  private static final long MEMORY_BYTES = 64L << 20;

  private final ProgramSolver solver;
  private final Progress progress;
  private final LocalSearch local;
  private final Program program = new Program(Stage.NODE);
  private final Goal goal = new Goal();
  private final NodeQueue queue = new NodeQueue();
  private final BoxTightener tightener = new BoxTightener();

  /** The highest bound among the boxes that are no longer open. */
  private double closedBound;

  BranchAndBound(ProgramSolver solver, Progress progress, LocalSearch local) {
    this.solver = solver;
    this.progress = progress;
    this.local = local;
  }

  /** Searches on from the solved root. */
  void run(Roster roster, Point root) {
    program.setRoster(roster);
    queue.clear();
    closedBound = Double.NEGATIVE_INFINITY;
    Node node = queue.obtain();
    node.resize(roster.count);
    for (int k = 0; k < roster.count; k++) {
      node.lower[k] = roster.leastOutput(k);
      node.upper[k] = roster.mostOutput(k);
    }
    node.bound = progress.upperBound;
    node.revisited = false;
    node.start.copyFrom(root);
    if (roster.maxMin) {
      local.confine(roster, node);
      closedBound = progress.cutoff();
      queue.add(node);
    } else {
      relax(node);
      split(node);
    }
    long nodeBytes = 8L * (2L * root.plan.beams.length + 10L * roster.count + 64);
    while (true) {
      progress.offerBound(Math.max(closedBound, queue.highestBound()));
      // A box that had to be closed unproven limits what the open ones can achieve.
      boolean done = queue.highestBound() <= Math.max(closedBound, progress.cutoff());
      if (done || progress.isProven() || progress.isSpent()) {
        return;
      }
      if (queue.size() * nodeBytes > MEMORY_BYTES) {
        progress.stop = Stop.NODES;
        return;
      }
      visit(queue.remove());
    }
  }

  private void relax(Node node) {
    for (int k = 0; k < program.roster.count; k++) {
      program.curves[k].setEnvelope(program.roster.users[k].curve, node.lower[k], node.upper[k]);
    }
  }

  private void visit(Node node) {
    relax(node);
    progress.nodes++;
    goal.set(
        GAP_SHARE * progress.gap(), progress.cutoff(), node.revisited ? 0 : EXCESS_SHARE, false);
    Outcome outcome = solver.solve(program, goal, node.start, BLEND);
    node.bound = Math.min(node.bound, solver.bound());
    // A long search also climbs now and then, for other basins and another try at a certificate.
    boolean promising =
        solver.best().value > progress.cutoff()
            || (progress.nodes >= FIRST_RESTART && Integer.bitCount(progress.nodes) <= 2);
    progress.offer(solver.best());
    if (outcome == Outcome.CUT_OFF) {
      close(node);
      return;
    }
    node.start.copyFrom(solver.point());
    if (promising && outcome != Outcome.INTERRUPTED) {
      local.climb(program.roster, node.start, BLEND);
    }
    split(node);
  }

  private void close(Node node) {
    closedBound = Math.max(closedBound, node.bound);
    queue.recycle(node);
  }

  /** Splits the user whose relaxation gives away most, at its relaxed output. */
  private void split(Node node) {
    double excess = node.bound - progress.cutoff();
    int user = mostRelaxed(node.start);
    boolean solvedTooLoosely =
        user < 0 || error(node.start, user) * program.roster.count < LEAST_ERROR * excess;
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
    // Whatever tightening cuts away has a bound of at most the cutoff.
    closedBound = Math.max(closedBound, progress.cutoff());
    if (!tightener.tighten(program, node, progress.cutoff())) {
      queue.recycle(node);
      return;
    }
    double margin = LEAST_PART * (node.upper[user] - node.lower[user]);
    double at = node.start.outputs[user];
    at = Math.max(node.lower[user] + margin, Math.min(node.upper[user] - margin, at));
    Node sibling = queue.obtain();
    sibling.copyFrom(node, program.roster.count);
    node.upper[user] = at;
    sibling.lower[user] = at;
    queue.add(node);
    queue.add(sibling);
  }

  /** The user with the largest price times relaxation error, or −1 if splitting cannot help. */
  private int mostRelaxed(Point point) {
    int worst = -1;
    double largest = 0;
    for (int k = 0; k < program.roster.count; k++) {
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
    double input = program.roster.users[k].curve.input(y);
    return point.prices.input[k] * (input - program.curves[k].at(y));
  }
}
