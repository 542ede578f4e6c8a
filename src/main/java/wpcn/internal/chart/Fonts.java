package wpcn.internal.chart;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import wpcn.internal.io.InputException;

/** Laying out a chart measures its text, which fails on the many servers that have no fonts. */
public final class Fonts {
  /** Measures text as it is at any magnification. */
  static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  private Fonts() {}

  /** Throws an {@link InputException} that says what to install if text cannot be measured. */
  public static void require() {
    // A stale DISPLAY must not matter: nothing is shown.
    System.setProperty("java.awt.headless", "true");
    try {
      plain(12).getStringBounds("0", UNHINTED);
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new InputException(
          "charts need fontconfig and one font, and Java could not load any. Install them with"
              + " `apt-get install fontconfig libharfbuzz0b fonts-dejavu-core` (Debian, Ubuntu),"
              + " `dnf install fontconfig harfbuzz dejavu-sans-fonts` (Fedora, RHEL) or"
              + " `apk add fontconfig font-dejavu` (Alpine). If they are there, install the full"
              + " Java runtime in place of the headless one.");
    }
  }

  static Font plain(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }
}
