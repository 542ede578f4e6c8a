package wpcn.internal.proof;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import wpcn.AntennaGroup;
import wpcn.Objective;
import wpcn.Problem;
import wpcn.Utility;

/** Follows a proof step by step, and keeps only its cuts and its open boxes. */
public final class Checker {
  /** The proven bound may exceed the claimed one by this share. */
  private static final double CLAIM_ROUNDING = 1e-9;

  private static final JsonMapper JSON =
      JsonMapper.builder().disable(StreamReadFeature.AUTO_CLOSE_SOURCE).build();

  private final Problem problem;
  private final double maxPower;
  private final List<Device> devices;
  private final List<Cut> cuts = new ArrayList<>();
  private final Map<Integer, double[][]> open = new HashMap<>();
  private final Set<Integer> leftOut = new TreeSet<>();
  private int boxes;

  /** The highest bound among the leaves, and words for the leaf that has it. */
  private double proven;

  private String weakest = "";

  private Checker(Problem problem, double maxPower) {
    this.problem = problem;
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
    restart();
  }

  /**
   * Returns if the proof establishes a claim, and throws a {@link Refusal} if not.
   *
   * @param maxPower the total power that the claim is for
   * @param claim a bound on the optimum: −∞ if there is no allocation, and +∞ to claim nothing
   * @param leftOut the users whom the claim leaves out
   * @param text one proof, which is read to its end and not closed
   */
  public static void check(
      Problem problem, double maxPower, double claim, Set<Integer> leftOut, Reader text)
      throws IOException {
    Checker checker = new Checker(problem, maxPower);
    try (JsonParser parser = JSON.createParser(text)) {
      checker.follow(parser);
    } catch (JsonProcessingException e) {
      throw new Refusal(
          "is cut short or is not JSON: " + e.getOriginalMessage().lines().findFirst().orElse(""),
          true);
    }
    if (claim != Double.POSITIVE_INFINITY) {
      checker.require(claim);
      if (!checker.leftOut.equals(leftOut)) {
        throw new Refusal(
            "the proof leaves out the users " + checker.leftOut + ", but the result " + leftOut,
            false);
      }
    }
  }

  private void follow(JsonParser parser) throws IOException {
    if (parser.nextToken() != JsonToken.START_OBJECT
        || !"format".equals(parser.nextFieldName())
        || !"wpcn-proof".equals(parser.nextTextValue())
        || !"version".equals(parser.nextFieldName())) {
      throw new Refusal(
          "is not a proof: it must begin with \"format\": \"wpcn-proof\" and a version", true);
    }
    if (parser.nextIntValue(0) != 1) {
      throw new Refusal("has the version " + parser.getText() + ", but only 1 is known", true);
    }
    if (!"steps".equals(parser.nextFieldName()) || parser.nextToken() != JsonToken.START_ARRAY) {
      throw new Refusal("has no list of steps after its version", true);
    }
    for (long number = 0; parser.nextToken() != JsonToken.END_ARRAY; number++) {
      ProofStep step = new ProofStep(number, JSON.readTree(parser));
      switch (step.json().path("step").asText()) {
        case "cut" -> cuts.add(new Cut(step, problem, maxPower, devices));
        case "split" -> split(step);
        case "leaf" -> close(step);
        case "restart" -> restart();
        case "leave-out" -> leaveOut(step);
        default -> throw step.damage("is not a cut, split, leaf, restart or leave-out");
      }
    }
    if (parser.nextToken() != JsonToken.END_OBJECT || parser.nextToken() != null) {
      throw new Refusal("goes on after its steps", true);
    }
  }

  /** Starts a tree, whose box 0 holds every allocation. */
  private void restart() {
    int time = devices.size();
    double[][] box = new double[2][time + 1];
    Arrays.fill(box[1], Double.POSITIVE_INFINITY);
    box[0][time] = charging() ? 1 : problem.tau0().orElse(0) / problem.slot();
    box[1][time] = problem.tau0().orElse(problem.slot()) / problem.slot();
    open.clear();
    open.put(0, box);
    boxes = 1;
    proven = Double.NEGATIVE_INFINITY;
  }

  private boolean charging() {
    return problem.utility() == Utility.HARVESTED_POWER;
  }

  /** Users may be left out only once it is proven that not all can be served. */
  private void leaveOut(ProofStep step) {
    require(Double.NEGATIVE_INFINITY);
    for (JsonNode user : step.list("users", -1)) {
      leftOut.add(step.index("users", user, devices.size()));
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
    int[] served = IntStream.range(0, devices.size()).filter(k -> !leftOut.contains(k)).toArray();
    Leaf leaf =
        new Leaf(devices, served, problem.objective() == Objective.MAX_MIN, charging(), box(step));
    double bound = leaf.bound(step, cut);
    if (!(bound <= proven) && !Double.isNaN(proven)) {
      proven = bound;
      weakest = "step " + step.number() + ": the leaf of box " + step.index("box", boxes);
      weakest +=
          cut.power > 0 ? ", whose needs are " + leaf.demand(cut) / cut.power + " of its cut," : "";
    }
    open.remove(step.index("box", boxes));
  }

  private double[][] box(ProofStep step) {
    double[][] box = open.get(step.index("box", boxes));
    if (box == null) {
      throw step.failure("box " + step.index("box", boxes) + " already has a leaf");
    }
    return box;
  }

  private void require(double claim) {
    if (!open.isEmpty()) {
      int first = new TreeSet<>(open.keySet()).first();
      throw new Refusal(
          "box " + first + " has no leaf: " + open.size() + " of " + boxes + " boxes are left open",
          false);
    }
    if (!(proven <= claim * (1 + CLAIM_ROUNDING))) {
      String aim =
          claim < 0 ? "not that it is empty" : above(proven, claim) + " above the claimed " + claim;
      throw new Refusal(weakest + " proves only the bound " + proven + ", " + aim, false);
    }
  }

  static String above(double value, double reference) {
    return String.format(Locale.ROOT, "%.3g%%", 100 * (value / reference - 1));
  }
}
