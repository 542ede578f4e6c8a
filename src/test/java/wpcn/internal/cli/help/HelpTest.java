package wpcn.internal.cli.help;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wpcn.internal.cli.Run;

class HelpTest {
  private static final Pattern LISTED_FLAG = Pattern.compile("(?m)^ {6}(--[\\w-]+)");

  @ParameterizedTest
  @ValueSource(strings = {"solve", "verify", "export", "generate", "simulate", "figures", "fit"})
  void helpListsEachFlagOnceAndEndsWithThreeExamplesThatUseThem(String command) {
    String help = Run.of(command, "--help").out();
    List<String> flags = LISTED_FLAG.matcher(help).results().map(match -> match.group(1)).toList();
    assertEquals(flags.stream().distinct().toList(), flags);
    List<String> examples =
        help.lines().dropWhile(line -> !line.equals("Examples:")).skip(1).toList();
    assertEquals(3, examples.size(), help);
    for (String example : examples) {
      for (String word : example.replaceFirst(" \\| .*", "").split(" ", -1)) {
        assertTrue(!word.startsWith("--") || flags.contains(word), example);
        assertTrue(!word.startsWith("examples/") || Files.exists(Path.of(word)), example);
      }
    }
  }

  @Test
  void solveHasItsFlagsUnderHeadings() {
    String help = Run.of("solve", "--help").out();
    assertEquals(
        List.of(
            "Output:",
            "Problem:",
            "Transmitter:",
            "Harvester:",
            "Channel files:",
            "Solver:",
            "Examples:"),
        help.lines().filter(line -> line.matches("[A-Z][a-z ]+:")).toList());
    assertFalse(
        LISTED_FLAG.matcher(help.substring(0, help.indexOf("Output:"))).find(),
        "a flag has no heading in FlagHeadings");
  }

  @Test
  void completionOffersFlagsAndTheirChoicesAsUsersTypeThem() {
    Run run = Run.of("completion");
    assertEquals(0, run.code(), run.err());
    for (String word :
        List.of("--downlink-axes", "--station-antennas", "\"max-sum\" \"max-min\"")) {
      assertTrue(run.out().contains(word), word);
    }
    assertFalse(run.out().contains("MAX_SUM"));
  }
}
