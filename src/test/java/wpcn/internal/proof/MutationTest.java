package wpcn.internal.proof;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import wpcn.Objective;
import wpcn.Physics;
import wpcn.Problem;
import wpcn.RandomExtremes;
import wpcn.RandomHardware;
import wpcn.RandomProblems;
import wpcn.Result;
import wpcn.Settings;
import wpcn.Solver;
import wpcn.Utility;

/**
 * Changes the numbers of true proofs over the whole range of doubles. None may then establish a
 * claim that a known allocation refutes.
 */
class MutationTest {
  private static final JsonMapper JSON = new JsonMapper();
  private static final int MUTANTS = Integer.getInteger("wpcn.mutants", 40);
  private static final double[] ENDS = {
    0, -0.0, Double.MIN_VALUE, Double.MIN_NORMAL, 1e-150, 1e200, Double.MAX_VALUE
  };

  /** Well above the checker's allowances, even where a circuit takes most of the harvest. */
  private static final double CLEARLY = 1e-4;

  private final Solver solver = new Solver(Settings.defaults().withIterationLimit(20));

  @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
  void noMutantProvesABoundBeyondAKnownValue(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Problem problem = problem(random);
    StringWriter text = new StringWriter();
    Result known = solver.solveWithProof(problem, text);
    if (!(known.value() > 1e-100)) {
      return;
    }
    Physics.assertSound(problem, known);
    JsonNode proof = JSON.readTree(text.toString());
    assertTrue(holds(problem, known.upperBound(), known.lowerBound(), proof));
    for (int i = 0; i < MUTANTS; i++) {
      double share = random.nextBoolean() ? 1 - CLEARLY : Math.pow(10, -9 * random.nextDouble());
      double below = known.value() * Math.min(share, 1 - CLEARLY);
      double above = known.value() * (1 + CLEARLY);
      JsonNode mutant = mutant(proof.deepCopy(), problem.users().size(), below, random);
      assertFalse(holds(problem, below, above, mutant), mutant::toString);
    }
  }

  private static Problem problem(Random random) {
    long seed = random.nextInt(1 << 20);
    Problem.Builder builder =
        switch (random.nextInt(4)) {
          case 0 -> RandomProblems.any(seed).toBuilder();
          case 1 -> RandomExtremes.skewed(seed).toBuilder();
          default -> RandomHardware.any(seed).toBuilder();
        };
    if (random.nextBoolean()) {
      // With no circuit to run, a user's range of outputs reaches down to 0.
      builder.users(
          builder.build().users().stream()
              .map(u -> u.toBuilder().circuitPower(0).build())
              .toList());
    }
    return switch (random.nextInt(6)) {
      case 0 -> builder.freeTau0().utility(Utility.HARVESTED_POWER).minPower().build();
      case 1, 2, 3 -> builder.objective(Objective.MAX_MIN).build();
      default -> builder.build();
    };
  }

  private static boolean holds(Problem problem, double upper, double lower, JsonNode proof)
      throws IOException {
    BoundClaim claim = BoundClaim.of(problem, false, false, upper, lower, List.of());
    try {
      Checker.check(problem, claim, new ProofReader(new StringReader(proof.toString())));
      return true;
    } catch (Refusal refusal) {
      assertFalse(refusal.damaged, refusal.getMessage());
      return false;
    }
  }

  /** Every leaf of a tree must be fooled at once, so half of the mutants have only one. */
  private static JsonNode mutant(JsonNode proof, int users, double level, Random random) {
    ArrayNode steps = (ArrayNode) proof.get("steps");
    if (random.nextBoolean()) {
      keepOneLeaf(steps, random);
    }
    for (JsonNode each : steps) {
      ObjectNode step = (ObjectNode) each;
      switch (step.get("step").asText()) {
        case "cut" -> {
          // One factor for all of its multipliers leaves a cut true.
          change(step, scaling(random), "input", "total", "antennas", "groups");
          if (random.nextInt(8) == 0) {
            change(step, mutation(random), "input", "total", "antennas", "groups", "errors");
          }
        }
        case "split" -> change(step, random.nextInt(4) == 0 ? mutation(random) : x -> x, "at");
        case "leaf" -> mutateLeaf(step, users, level, random);
        default -> {}
      }
    }
    return proof;
  }

  private static void keepOneLeaf(ArrayNode steps, Random random) {
    List<JsonNode> kept = new ArrayList<>();
    List<JsonNode> leaves = new ArrayList<>();
    for (JsonNode step : steps) {
      switch (step.get("step").asText()) {
        case "cut" -> kept.add(step);
        case "leaf" -> leaves.add(step);
        default -> {}
      }
    }
    if (!leaves.isEmpty()) {
      kept.add(((ObjectNode) leaves.get(random.nextInt(leaves.size()))).put("box", 0));
      steps.removeAll().addAll(kept);
    }
  }

  /** The leaf gets both kinds of bound, and the level that it must not prove. */
  private static void mutateLeaf(ObjectNode leaf, int users, double level, Random random) {
    leaf.put("level", level).putIfAbsent("time", DoubleNode.valueOf(1));
    for (String key : List.of("utility", "energy", "log", "slopes")) {
      ArrayNode list = leaf.withArrayProperty(key);
      while (list.size() < users) {
        int slopes = random.nextInt(4);
        list.add(
            key.equals("slopes")
                ? JSON.valueToTree(random.doubles(slopes).map(x -> Math.exp(30 * x)).toArray())
                : DoubleNode.valueOf(1));
      }
    }
    if (random.nextInt(4) == 0) {
      change(leaf, scaling(random), "utility", "energy", "log", "time");
    }
    for (String key : List.of("utility", "energy", "log", "time", "slopes")) {
      change(leaf, random.nextBoolean() ? scaling(random) : mutation(random), key);
    }
  }

  /**
   * Quotients vanish or overflow only between the ends of the multipliers' range, so favour them.
   */
  private static DoubleUnaryOperator scaling(Random random) {
    int exponent =
        switch (random.nextInt(4)) {
          case 0 -> 0;
          case 1 -> Math.getExponent(1e-150) + random.nextInt(40);
          case 2 -> Math.getExponent(1e200) - random.nextInt(60);
          default -> random.nextInt(2200) - 1100;
        };
    return x -> Math.scalb(x, exponent);
  }

  private static DoubleUnaryOperator mutation(Random random) {
    double share = random.nextDouble();
    return x ->
        switch (random.nextDouble() < share ? random.nextInt(3) : -1) {
          case 0 -> ENDS[random.nextInt(ENDS.length)];
          case 1 -> Math.scalb(1 + random.nextDouble(), random.nextInt(2098) - 1074);
          case 2 -> x * Math.exp(Math.pow(10, random.nextInt(17) - 15) * random.nextGaussian());
          default -> x;
        };
  }

  private static void change(ObjectNode step, DoubleUnaryOperator change, String... keys) {
    for (String key : keys) {
      step.set(key, changed(step.get(key), change));
    }
  }

  private static JsonNode changed(JsonNode node, DoubleUnaryOperator change) {
    if (node.isArray()) {
      ArrayNode list = JSON.createArrayNode();
      node.forEach(item -> list.add(changed(item, change)));
      return list;
    }
    double number = change.applyAsDouble(node.doubleValue());
    return DoubleNode.valueOf(Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, number)));
  }
}
