package wpcn.internal.chart;

import org.junit.jupiter.api.Assumptions;
import wpcn.internal.io.InputException;

/** Lets the tests pass on a bare server. CI installs a font, so that there they all run. */
public final class NeedsFonts {
  private NeedsFonts() {}

  public static void orSkip() {
    try {
      Fonts.require();
    } catch (InputException noFonts) {
      Assumptions.abort(noFonts.getMessage());
    }
  }
}
