package wpcn.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** One run of the command in this JVM: its exit code and what it printed. */
public record Run(int code, String out, String err) {
  public static Run of(Object... args) {
    return withInput(new byte[0], args);
  }

  public static Run withInput(String input, Object... args) {
    return withInput(input.getBytes(UTF_8), args);
  }

  public static Run withInput(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int code = Main.run(words, new ByteArrayInputStream(input), out, err);
    return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
  }
}
