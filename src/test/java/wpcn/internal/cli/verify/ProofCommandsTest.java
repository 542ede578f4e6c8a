package wpcn.internal.cli.verify;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wpcn.internal.cli.Run;
import wpcn.internal.io.json.JsonValue;

/** {@code solve --proof} and {@code verify --proof}. */
class ProofCommandsTest {
  private static final Path STORED = Path.of("src/test/resources/wpcn/internal/cli/stored");
  private static final Path PROBLEMS = STORED.resolve("hardware/problems.jsonl");
  private static final Path RESULTS = STORED.resolve("proofs/results.jsonl");
  private static final Path PROOFS = STORED.resolve("proofs/proofs.jsonl");
  private static final String PROVEN = "feasible feasible feasible infeasible feasible feasible";

  @TempDir Path folder;

  private static Run verify(Path problems, Path results, Path proofs, String... flags) {
    Stream<Object> files = Stream.of("verify", problems, results, "--proof", proofs);
    return Run.of(Stream.concat(files, Stream.of(flags)).toArray());
  }

  private static String statuses(Run run) {
    return String.join(
        " ", run.out().lines().map(line -> JsonValue.parse(line).get("status").text()).toList());
  }

  private static void assertRun(int code, String words, Run run) {
    assertEquals(code, run.code(), run.toString());
    assertTrue((code == 2 ? run.err() : run.out()).contains(words), run.toString());
  }

  @Test
  void storedProofsOfVersion1StillHold() throws IOException {
    for (String part : List.of("cut", "split", "restart", "leave-out", "energy", "level")) {
      assertTrue(Files.readString(PROOFS).contains('"' + part + '"'), part);
    }
    Run run = verify(PROBLEMS, RESULTS, PROOFS, "--json");
    assertEquals(new Run(0, run.out(), ""), run);
    assertEquals(PROVEN, statuses(run));
    JsonValue admitted = JsonValue.parse(run.out().lines().toList().get(2));
    assertTrue(admitted.get("optimum").isNull());
    assertTrue(admitted.get("proof").get("holds").bool());
    assertEquals(1, admitted.get("proof").get("leftOut").list().size());
    assertRun(
        0,
        "not all users can be served. The result leaves out users[",
        verify(PROBLEMS, RESULTS, PROOFS));
    assertRun(3, "admission: broken", Run.of("verify", PROBLEMS, RESULTS));
  }

  @ParameterizedTest
  @ValueSource(strings = {"jsonl", "mat", "npz"})
  void theFilesOfReleaseDfdbfb0StillHold(String format) {
    Path at = STORED.resolve("proofs/dfdbfb0");
    Path results = at.resolve("results." + format);
    Run run = verify(at.resolve("problems.jsonl"), results, at.resolve("proofs.jsonl"), "--json");
    assertEquals(new Run(0, run.out(), ""), run);
    assertEquals("feasible ".repeat(3) + "infeasible" + " feasible".repeat(5), statuses(run));
    JsonValue least = JsonValue.parse(run.out().lines().toList().get(6)).get("proof");
    assertEquals(0.3333593, least.get("lowerBound").number(), 1e-7);
    assertEquals(2, least.get("leftOut").list().get(0).number());
    assertEquals(List.of(), least.get("withoutCause").list());
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "mat", "npz"})
  void everyFormatHasItsBoundAndStatusChecked(String format) {
    Path results = folder.resolve("results." + format);
    Path proofs = folder.resolve("proofs.jsonl");
    Run.of("solve", PROBLEMS, "--admission-control", "--out", results, "--proof", proofs);
    assertEquals(PROVEN, statuses(verify(PROBLEMS, results, proofs, "--json")));
    assertRun(
        3,
        "optimal needs a gap of at most 1e-8",
        verify(PROBLEMS, results, proofs, "--gap", "1e-8"));
    assertRun(3, "tree: unproven", verify(PROBLEMS, results, proofs, "--max-power", "3.1"));

    // With no allocation, arrays must not be taken to say "infeasible".
    Run.of("solve", PROBLEMS, "--time-limit", "1e-9", "--out", results, "--proof", proofs);
    assertFalse(
        statuses(verify(PROBLEMS, results, proofs, "--json")).matches(".*(unproven|invalid).*"));

    Path single = Path.of("examples/hardware.json");
    Run.of("solve", single, "--out", results, "--proof", proofs);
    assertRun(0, "optimum proven to be at most", verify(single, results, proofs));
    assertRun(3, "optimal needs a gap", verify(single, results, proofs, "--gap", "1e-8"));
  }

  @ParameterizedTest
  @CsvSource({
    "'\"upperBound\":6.2', '\"upperBound\":6.1', 3, above the claimed 6.1",
    "'\"upperBound\":6.2', '\"upperBound\":6.3', 3, optimal needs a gap",
    "'\"upperBound\"', '\"other\"', 3, optimal needs an allocation and an upperBound",
    "'\"optimal\"', '\"infeasible\"', 3, not that it is empty",
    "'\"nodes\"', '\"unpoweredUsers\":1,\"nodes\"', 3, but the result [1]",
    "'\"nodes\"', '\"unpoweredUsers\":[2],\"nodes\"', 2, unpoweredUsers[0]: must be one of"
  })
  void aChangedClaimSpoilsOnlyItsOwnResult(String from, String to, int code, String words)
      throws IOException {
    Path results = folder.resolve("results.jsonl");
    Files.writeString(results, Files.readString(RESULTS).replaceFirst(from, to));
    Run run = verify(PROBLEMS, results, PROOFS, "--json");
    assertRun(code, words, run);
    assertEquals(
        PROVEN.replaceFirst("feasible", code == 2 ? "invalid" : "unproven"), statuses(run));
  }

  /** The allocation uses 3 W, and the proof is for 2 W. */
  @Test
  void aBoundBelowTheAuditedValueIsAFault() throws IOException {
    Path problem = Files.writeString(folder.resolve("p.json"), Files.readAllLines(PROBLEMS).get(0));
    Path proof = folder.resolve("proof.jsonl");
    Run low = Run.of("solve", problem, "--max-power", "2", "--json", "--proof", proof);
    String bound = "\"upperBound\":" + JsonValue.parse(low.out()).get("upperBound").number();
    Path result = folder.resolve("result.json");
    Files.writeString(
        result, Files.readAllLines(RESULTS).get(0).replaceFirst("\"upperBound\":[^,]*", bound));
    assertRun(3, "is above the bound", verify(problem, result, proof, "--max-power", "2"));
  }

  @Test
  void readsProofsAsOtherToolsSaveThem() throws IOException {
    JsonMapper json =
        JsonMapper.builder()
            .enable(
                SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS, SerializationFeature.INDENT_OUTPUT)
            .build();
    StringBuilder text = new StringBuilder();
    for (String line : Files.readAllLines(PROOFS)) {
      text.append(
          '\ufeff' + json.writeValueAsString(json.readValue(line, Object.class)) + "\r\n\r\n");
    }
    byte[] bytes = text.toString().getBytes(UTF_16);
    assertEquals(
        verify(PROBLEMS, RESULTS, PROOFS),
        Run.withInput(bytes, "verify", PROBLEMS, RESULTS, "--proof", "-"));
  }

  @Test
  void damageAndAWrongCountAreBadInput() throws IOException {
    String text = Files.readString(PROOFS);
    Path file = folder.resolve("proofs.jsonl");
    assertRun(2, "no such file", verify(PROBLEMS, RESULTS, file));
    assertRun(2, "proof 1: is not a proof", verify(PROBLEMS, RESULTS, RESULTS));
    assertRun(
        2,
        "proof 1: is cut short or is not JSON",
        verify(PROBLEMS, RESULTS, STORED.resolve("results.npz")));
    Files.writeString(file, text.substring(0, text.length() - 9));
    assertRun(2, "proof 6: is cut short", verify(PROBLEMS, RESULTS, file));
    Files.write(file, text.lines().limit(5).toList());
    assertRun(2, "proof 6: is missing", verify(PROBLEMS, RESULTS, file));
    Files.writeString(file, text + text);
    assertRun(2, "proof 7: has no problem", verify(PROBLEMS, RESULTS, file));
  }

  @Test
  void eachProblemHasItsLineWhateverTheThreads() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(PROBLEMS));
    lines.add(0, "{\"users\": 1}");
    Path problems = Files.write(folder.resolve("problems.jsonl"), lines);
    Path results = folder.resolve("results.jsonl");
    Path one = folder.resolve("one.jsonl");
    Path many = folder.resolve("many.jsonl");
    Run.of("solve", problems, "--admission-control", "--threads", 1, "--proof", one);
    Run.of(
        "solve",
        problems,
        "--admission-control",
        "--threads",
        4,
        "--proof",
        many,
        "--out",
        results);
    assertEquals(7, Files.readAllLines(many).size());
    assertEquals(Files.readString(one), Files.readString(many));
    assertEquals("invalid " + PROVEN, statuses(verify(problems, results, many, "--json")));
  }

  @Test
  void solveOverwritesNothingThatItShouldNot() throws IOException {
    Path problem = Files.writeString(folder.resolve("problem.json"), "{}");
    Path out = folder.resolve("out.json");
    assertRun(
        2, "--proof: would overwrite the input", Run.of("solve", problem, "--proof", problem));
    assertRun(
        2,
        "--proof: is also",
        Run.of("solve", PROBLEMS, "--out", out, "--proof", folder.resolve("a/../out.json")));
    assertRun(
        2,
        "--proof: would hold proofs",
        Run.of("solve", PROBLEMS, "--proof", folder.resolve("a.mat")));
    Path proof = Files.writeString(folder.resolve("proof.jsonl"), "kept");
    assertRun(2, "problem.json", Run.of("solve", problem, "--proof", proof));
    assertEquals("kept", Files.readString(proof));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(problem, proof), files.sorted().toList());
    }
  }
}
