package wpcn.internal.proof;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import wpcn.AntennaGroup;
import wpcn.Problem;
import wpcn.Utility;

/** Follows a proof step by step, and keeps only its cuts and its open boxes. */
public final class Checker {
  /** The proven bound may exceed the claimed one by this share. */
  private static final double CLAIM_ROUNDING = 1e-9;

  private final Problem problem;
  private final double maxPower;
  private final List<Device> devices;
  private final List<Cut> cuts = new ArrayList<>();
  private final NavigableMap<Integer, double[][]> open = new TreeMap<>();
  private final boolean[] leftOut;
  private final NavigableSet<Integer> withoutCause = new TreeSet<>();
  private int boxes;

  /** The highest bound among the leaves, and the leaf that has it. */
  private double proven;

  private long weakestStep;
  private int weakestBox;

  private Checker(Problem given, double maxPower) {
    problem = Relaxed.of(given, maxPower);
    this.maxPower = maxPower;
    double[] caps = new double[problem.users().get(0).downlink().rows()];
    List<Double> own = problem.antennaPower();
    Arrays.setAll(caps, i -> own.isEmpty() ? maxPower : Math.min(maxPower, own.get(i)));
    for (AntennaGroup group : problem.antennaGroups()) {
      group.antennas().forEach(i -> caps[i] = Math.min(caps[i], group.power()));
    }
    devices =
        problem.users().stream()
            .map(user -> new Device(user, maxPower, caps, problem.noisePower()))
            .toList();
    leftOut = new boolean[devices.size()];
    restart();
  }

  /**
   * Reads the next proof, and throws a {@link Refusal} unless it establishes the claim.
   *
   * @return the users whom it leaves out without showing that not all can be served
   */
  public static List<Integer> check(Problem problem, BoundClaim claim, ProofReader proofs)
      throws IOException {
    Checker checker = new Checker(problem, claim.maxPower());
    Consumer<ProofStep> follower = checker::follow;
    if (claim.maxPower() < problem.maxPower() && !claim.leftOut().isEmpty()) {
      // A lower bound is a claim about less power, but a cause must hold with all of it.
      follower = follower.andThen(new Checker(problem, problem.maxPower())::follow);
    }
    proofs.read(follower);
    if (claim.bound() != Double.POSITIVE_INFINITY) {
      checker.require(claim.bound(), "");
    }
    checker.requireLeftOut(claim);
    return List.copyOf(checker.withoutCause);
  }

  private void requireLeftOut(BoundClaim claim) {
    List<Integer> out = users(true).boxed().toList();
    if (!out.equals(claim.leftOut())) {
      throw new Refusal(
          "the proof leaves out the users " + out + ", but the result " + claim.leftOut(), false);
    }
    if (claim.optimal() && out.size() == devices.size()) {
      throw new Refusal("optimal needs a user who is served, but all are left out", false);
    }
    if (claim.optimal() && !withoutCause.isEmpty()) {
      throw new Refusal("optimal needs a cause for leaving out the users " + withoutCause, false);
    }
  }

  private void follow(ProofStep step) {
    switch (step.json().path("step").asText()) {
      case "cut" -> cuts.add(new Cut(step, problem, maxPower, devices));
      case "split" -> split(step);
      case "leaf" -> close(step);
      case "restart" -> restart();
      case "leave-out" -> leaveOut(step);
      default -> throw step.damage("is not a cut, split, leaf, restart or leave-out");
    }
  }

  /** Starts a tree, whose box 0 holds every allocation. */
  private void restart() {
    int time = devices.size();
    double[][] box = new double[2][time + 1];
    Arrays.fill(box[1], Double.POSITIVE_INFINITY);
    boolean charging = problem.utility() == Utility.HARVESTED_POWER;
    box[0][time] = charging ? 1 : problem.tau0().orElse(0) / problem.slot();
    box[1][time] = problem.tau0().orElse(problem.slot()) / problem.slot();
    open.clear();
    open.put(0, box);
    boxes = 1;
    proven = Double.NEGATIVE_INFINITY;
  }

  private IntStream users(boolean out) {
    return IntStream.range(0, leftOut.length).filter(k -> leftOut[k] == out);
  }

  /** The tree before it is the cause: not all can be served. An untouched one gives no cause. */
  private void leaveOut(ProofStep step) {
    boolean hasCause = boxes > 1 || open.isEmpty();
    if (hasCause) {
      require(Double.NEGATIVE_INFINITY, "step " + step.number() + " leaves users out, but ");
    }
    for (JsonNode user : step.list("users", -1)) {
      int k = step.index("users", user, leftOut.length);
      if (!hasCause && !leftOut[k]) {
        withoutCause.add(k);
      }
      leftOut[k] = true;
    }
    restart();
  }

  /** The box keeps what is at most the split point. What is above it becomes the next box. */
  private void split(ProofStep step) {
    double[][] box = box(step);
    double[][] above = {box[0].clone(), box[1].clone()};
    int side = step.has("user") ? step.index("user", devices.size()) : devices.size();
    box[1][side] = Math.min(box[1][side], step.size("at"));
    above[0][side] = Math.max(above[0][side], Math.nextUp(step.size("at")));
    open.put(boxes++, above);
  }

  private void close(ProofStep step) {
    Cut cut = step.has("cut") ? cuts.get(step.index("cut", cuts.size())) : new Cut(devices.size());
    Leaf leaf = new Leaf(problem, devices, users(false).toArray(), box(step));
    double bound = leaf.bound(step, cut);
    int box = step.index("box", boxes);
    open.remove(box);
    if (!(bound <= proven) && !Double.isNaN(proven)) {
      proven = bound;
      weakestStep = step.number();
      weakestBox = box;
    }
  }

  private double[][] box(ProofStep step) {
    double[][] box = open.get(step.index("box", boxes));
    if (box == null) {
      throw step.failure("box " + step.index("box", boxes) + " already has a leaf");
    }
    return box;
  }

  private void require(double claim, String context) {
    if (!open.isEmpty()) {
      String count = open.size() + " of " + boxes + " boxes are left open";
      throw new Refusal(context + "box " + open.firstKey() + " has no leaf: " + count, false);
    }
    if (!(proven <= claim * (1 + CLAIM_ROUNDING))) {
      String excess = claim > 0 ? Refusal.percent(proven / claim - 1) + " " : "";
      String aim = claim < 0 ? "not that it is empty" : excess + "above the claimed " + claim;
      String leaf =
          String.format(
              Locale.ROOT,
              "step %d proves only the bound %.7g for box %d, ",
              weakestStep,
              proven,
              weakestBox);
      throw new Refusal(context + leaf + aim, false);
    }
  }
}
