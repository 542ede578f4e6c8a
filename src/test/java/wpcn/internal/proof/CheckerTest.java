package wpcn.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wpcn.ComplexMatrix;
import wpcn.Harvester;
import wpcn.Problem;
import wpcn.Result;
import wpcn.Solver;
import wpcn.User;
import wpcn.internal.io.problem.ProblemReader;
import wpcn.proof.Proofs;

/** The checker can fail. In these tests ' stands for ". */
class CheckerTest {
  private static final Path STORED = Path.of("src/test/resources/wpcn/internal/cli/stored");
  private static final JsonMapper JSON = new JsonMapper();
  private static final double INFEASIBLE = Double.NEGATIVE_INFINITY;

  private record Case(Problem problem, JsonNode result, String proof) {
    static Case stored(int line) throws IOException {
      return new Case(
          ProblemReader.read(lineOf("hardware/problems.jsonl", line)).problem(),
          JSON.readTree(lineOf("proofs/results.jsonl", line)),
          lineOf("proofs/proofs.jsonl", line));
    }

    static String lineOf(String file, int line) throws IOException {
      return Files.readAllLines(STORED.resolve(file)).get(line);
    }

    double number(String key) {
      return result.get(key).doubleValue();
    }

    Integer[] leftOut() {
      return result
          .path("unpoweredUsers")
          .valueStream()
          .map(JsonNode::intValue)
          .toArray(Integer[]::new);
    }
  }

  /** {@return why the mathematics fails, or null} Damage is thrown. */
  private static String fault(Problem problem, double bound, String proof, Integer... leftOut)
      throws IOException {
    try {
      boolean optimal = leftOut.length < problem.users().size();
      BoundClaim claim = new BoundClaim(problem.maxPower(), bound, List.of(leftOut), optimal);
      Checker.check(problem, claim, new ProofReader(new StringReader(proof.replace('\'', '"'))));
      return null;
    } catch (Refusal refusal) {
      if (refusal.damaged) {
        throw refusal;
      }
      return refusal.getMessage();
    }
  }

  private static void assertFault(String words, String fault) {
    assertTrue(fault != null && fault.contains(words), fault);
  }

  private static String proof(String steps) {
    return "{'format':'wpcn-proof','version':1,'steps':[" + steps + "]}";
  }

  /** One antenna each, no losses, and an SNR of 1 for a watt. */
  private static Problem.Builder single(double downlink, double power, double circuit) {
    User user =
        User.builder(
                ComplexMatrix.of(new double[][] {{downlink}}),
                ComplexMatrix.of(new double[][] {{1}}))
            .harvester(new Harvester.Linear(1))
            .circuitPower(circuit)
            .build();
    return Problem.builder().maxPower(power).noisePower(1).addUser(user);
  }

  /** A circuit takes all that its table gives, so its two terms in the dual bound cancel. */
  @ParameterizedTest
  @CsvSource({"'\"tau0\":0.15', 1.65e-6", "'\"utility\":\"harvested-power\"', 1.1e-5"})
  void aHugeMultiplierCannotRoundTheValueAway(String key, double circuit) throws IOException {
    String text =
        """
        {%s, "maxPower": 1, "noisePower": 1e-12,
         "defaults": {"csiError": 0, "amplifierEfficiency": 0.5},
         "users": [
          {"downlink": {"re": [[0.02]]}, "uplink": {"re": [[1e-3]]}, "circuitPower": %s,
           "harvester": {"model": "table", "input": [1e-4], "output": [1.1e-5]}},
          {"downlink": {"re": [[0.02]]}, "uplink": {"re": [[1e-3]]}, "circuitPower": 0,
           "harvester": {"model": "linear", "efficiency": 0.5}}]}
        """;
    Problem problem = ProblemReader.read(text.formatted(key, circuit)).problem();
    String proof = proof("{'step':'leaf','box':0,'utility':[1,1],'energy':[1e30,1]}");
    assertFault("proves only", fault(problem, new Solver().solve(problem).value() / 2, proof));
  }

  /** The largest (1 − τ) log2(1 / (1 − τ)) is 1 / (e ln 2), and so is the best β. */
  @Test
  void provesAHandCalculationAndNoLess() throws IOException {
    double optimum = 1 / (Math.E * Math.log(2));
    String proof = proof("{'step':'leaf','box':0,'utility':[1],'energy':[" + optimum + "]}");
    assertNull(fault(single(1, 1, 0).build(), optimum, proof));
    assertFault("0.0100% above", fault(single(1, 1, 0).build(), optimum / 1.0001, proof));
    assertNotNull(fault(single(1, 1, 0).build(), optimum * (1 - 2e-9), proof));
    assertNotNull(fault(single(1, 1, 0).build(), Double.NaN, proof));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 4, 5})
  void refusesALowerClaimAndEachMissingLeaf(int line) throws IOException {
    Case given = Case.stored(line);
    double bound = given.number("upperBound");
    assertNull(fault(given.problem, bound, given.proof, given.leftOut()));
    assertFault(
        "proves only", fault(given.problem, bound * (1 - 1e-6), given.proof, given.leftOut()));
    assertFault(
        "not that it is empty", fault(given.problem, INFEASIBLE, given.proof, given.leftOut()));
    JsonNode steps = JSON.readTree(given.proof).get("steps");
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).get("step").asText().equals("leaf")) {
        JsonNode copy = JSON.readTree(given.proof);
        ((ArrayNode) copy.get("steps")).remove(i);
        boolean isCause = steps.path(i + 1).path("step").asText().equals("leave-out");
        assertFault(
            isCause ? "needs a cause" : "has no leaf",
            fault(given.problem, bound, copy.toString(), given.leftOut()));
      }
    }
  }

  @Test
  void refusesAChannelOutsideItsBall() throws IOException {
    Case given = Case.stored(0);
    JsonNode proof = JSON.readTree(given.proof);
    ArrayNode error = (ArrayNode) proof.findValue("errors").get(1);
    error.set(0, error.get(0).doubleValue() * 1.001);
    assertFault(
        "users[1] is outside its ball",
        fault(given.problem, given.number("upperBound"), proof.toString()));
  }

  /** With less power or more noise, a low bound is easier to prove. */
  @Test
  void refusesTheProofOfAnEasierProblem() throws IOException {
    Problem problem = Case.stored(0).problem;
    List<User> weaker =
        problem.users().stream().map(user -> user.toBuilder().csiError(0.011).build()).toList();
    for (Problem.Builder builder :
        List.of(
            problem.toBuilder().maxPower(2.99),
            problem.toBuilder().noisePower(1.01e-9),
            problem.toBuilder().tau0(0.9),
            problem.toBuilder().users(weaker))) {
      Problem easier = builder.build();
      StringWriter proof = new StringWriter();
      Result result = new Solver().solveWithProof(easier, proof);
      assertEquals(
          Optional.empty(), Proofs.fault(easier, result, new StringReader(proof.toString())));
      assertTrue(Proofs.fault(problem, result, new StringReader(proof.toString())).isPresent());
      assertThrows(
          IOException.class, () -> Proofs.fault(easier, result, new StringReader(proof + "{}")));
    }
  }

  @Test
  void theTreeBeforeUsersAreLeftOutMustBeEmpty() throws IOException {
    String leaf = "{'step':'leaf','box':0}";
    String proof = proof(leaf + ",{'step':'leave-out','users':[0]}," + leaf);
    Problem starved = single(1, 1, 2).build();
    assertNull(fault(starved, 0, proof, 0));
    assertFault("leaves out the users [0]", fault(starved, 0, proof));
    assertFault("not that it is empty", fault(single(1, 1, 0.5).build(), 0, proof, 0));
    assertFault("leaves out the users []", fault(starved, Double.POSITIVE_INFINITY, proof(""), 0));
  }

  /** The optimum is 0.29. Careless arithmetic gives 0 or less for each. */
  @ParameterizedTest
  @CsvSource({"1, -0.0", "-0.0, 1", "5e-324, 5e-324", "0, 0", "1, 0", "1e308, 1e308"})
  void zerosAndExtremesProveNothing(String utility, String energy) throws IOException {
    String leaf = "{'step':'leaf','box':0,'utility':[" + utility + "],'energy':[" + energy + "]}";
    assertFault("proves only", fault(single(1, 0.4, 0).build(), 0.25, proof(leaf)));
  }

  /** The user receives 10 W and needs 1 W. */
  @Test
  void aCutWhoseDiagonalWouldOverflowIsRefused() throws IOException {
    String cut =
        "{'step':'cut','input':[1e308],'total':1e308,'antennas':[1e308],'groups':[],'errors':[[]]}";
    Problem problem = single(100, 1e-3, 1).antennaPower(1e-3).build();
    assertFault(
        "too low", fault(problem, INFEASIBLE, proof(cut + ",{'step':'leaf','box':0,'cut':0}")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'step':'leaf','box':1} | box is 1, but there are 1",
        "{'step':'leaf','box':-1} | box is -1",
        "{'step':'leaf','box':0,'cut':0} | cut is 0, but there are 0",
        "{'step':'leaf','box':0},{'step':'split','box':0,'at':1} | step 1: box 0 already has a leaf",
        "{'step':'leaf','box':0},{'step':'restart'} | box 0 has no leaf",
        "{'step':'split','box':0,'user':1,'at':1} | user is 1",
        "{'step':'leaf','box':0,'utility':[1],'energy':[-1]} | below 0",
        "{'step':'leaf','box':0,'utility':[1,1],'energy':[1]} | utility has 2 entries"
      })
  void stepsThatDoNotFitAreNamed(String steps, String words) throws IOException {
    assertFault(words, fault(single(1, 1, 0).build(), 100, proof(steps)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "\"\" | is not a proof",
        "[1] | is not a proof",
        "{'maxPower':1,'users':[{}]} | is not a proof",
        "a,b | is not JSON",
        "{'format':'wpcn-proof','version':1,'steps':[{'step':'leaf','box':7}, | is cut short",
        "{'format':'wpcn-proof','steps':[{'step':'new'}],'version':2} | has the version 2",
        "{'format':'wpcn-proof','version':1,'steps':{}} | has no list of steps",
        "{'format':'wpcn-proof','version':1,'steps':[],'steps':[]} | Duplicate field",
        "{'format':'wpcn-proof','version':1,'steps':[null]} | step 0: is not a cut",
        "{'format':'wpcn-proof','version':1,'steps':[{'step':'leaf','box':0.5}]} | whole number",
        "{'format':'wpcn-proof','version':1,'steps':[{'step':'split','box':0,'at':1e999}]} | finite"
      })
  void damageIsNoFaultOfTheMathematics(String text, String words) {
    Problem problem = single(1, 1, 0).build();
    assertFault(words, assertThrows(Refusal.class, () -> fault(problem, 100, text)).getMessage());
  }
}
