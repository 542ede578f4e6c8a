package wpcn.internal.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import wpcn.internal.cli.Main;

/** What the solver runs on. */
public final class Installation {
  private Installation() {}

  /** {@return what {@code wpcn info --json} would print in this process} */
  public static String describe() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String[] command = {"info", "--json"};
    Main.run(command, InputStream.nullInputStream(), out, OutputStream.nullOutputStream());
    // The command gives the log back to standard error when it ends.
    LogQueue.install();
    return out.toString(UTF_8);
  }
}
