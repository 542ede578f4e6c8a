package wpcn.internal.cli.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  private static String afterTwoSteps(boolean shown) {
    StringWriter err = new StringWriter();
    try (ProgressDisplay progress = new ProgressDisplay(new PrintWriter(err), shown, "draws", 2)) {
      progress.step();
      progress.step();
    }
    return err.toString();
  }

  /** The library hides its own failures, such as a missing dependency, and just draws nothing. */
  @Test
  void aTerminalGetsABarThatIsErasedAtTheEnd() {
    String text = afterTwoSteps(true);
    assertTrue(text.contains("2/2") && text.endsWith(" \r"), text);
  }

  @Test
  void aFileGetsNothing() {
    assertEquals("", afterTwoSteps(false));
  }
}
