package wpcn.internal.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;
import wpcn.internal.io.text.Names;

/**
 * A command's standard streams, in UTF-8.
 *
 * <p>{@link #out} is buffered: {@code Main} flushes it at the end, and a command that streams
 * flushes it after each answer. Unlike a plain {@code PrintWriter} it throws {@link OutputFailure}
 * when a write fails, which ends the run.
 */
public final class StandardStreams {
  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;

  public StandardStreams(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.out = new PrintWriter(new LoudStream(out), false, UTF_8);
    this.err = new PrintWriter(err, true, UTF_8);
  }

  public InputStream in() {
    return in;
  }

  /** {@return where results go} */
  public PrintWriter out() {
    return out;
  }

  /** {@return where progress and warnings go} */
  public PrintWriter err() {
    return err;
  }

  /** Prints one line on standard error. Safe for users' text. */
  public void note(String message) {
    err.println(Names.printable(message));
  }

  /** Prints a warning on standard error. Safe from any thread, and for users' text. */
  public void warn(String message) {
    err.println("warning: " + Names.printable(message));
  }

  /** Prints an error, which may have several lines, on standard error. */
  public void error(String message) {
    err.println("error: " + String.join("\n", message.lines().map(Names::printable).toList()));
  }

  /** Standard output can no longer be written. */
  public static final class OutputFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutputFailure(IOException cause) {
      super(cause.getMessage(), cause);
    }

    /** {@return whether the reader has gone, as {@code head} does, which is no error} */
    public boolean isClosedPipe() {
      String message = String.valueOf(getMessage());
      return message.toLowerCase(Locale.ROOT).contains("pipe")
          || message.equals(closedPipeMessage());
    }

    /** Java gives no error number, and the system's message is translated in some locales. */
    private static String closedPipeMessage() {
      try {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
          sink.write(ByteBuffer.allocate(1));
        }
        return "";
      } catch (IOException e) {
        return String.valueOf(e.getMessage());
      }
    }
  }

  /** Throws past {@code PrintWriter}, which swallows an {@code IOException}; but only once. */
  private static final class LoudStream extends OutputStream {
    private OutputStream target;

    LoudStream(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        target.write(bytes, offset, length);
        target.flush();
      } catch (IOException e) {
        target = OutputStream.nullOutputStream();
        throw new OutputFailure(e);
      }
    }
  }
}
