package wpcn.internal.cli.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error if that is a terminal, and nothing otherwise. */
public final class ProgressDisplay implements AutoCloseable {
  private static final int REDRAW_MILLISECONDS = 200;

  private final Line line;
  private final @Nullable ProgressBar bar;

  public ProgressDisplay(StandardStreams terminal, String task, long steps) {
    this(terminal.err(), errorIsTerminal(), task, steps);
  }

  public ProgressDisplay(PrintWriter err, boolean shown, String task, long steps) {
    line = new Line(err);
    bar =
        steps > 0 && shown
            ? new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(steps)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REDRAW_MILLISECONDS)
                .setConsumer(line)
                .build()
            : null;
  }

  /** Java's console asks about standard input and output, which are often redirected. */
  @SuppressWarnings("SystemConsoleNull") // From Java 22 to 24 it is never null; hence the link.
  static boolean errorIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return System.console() != null;
    }
  }

  public void step() {
    if (bar != null) {
      bar.step();
    }
  }

  /** Prints with the bar out of the way. */
  public void aside(Runnable print) {
    line.eraseFor(print);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      // The library skips this if the work ends before its first redraw.
      line.close();
    }
  }

  /** The terminal's last line, which the bar's own thread redraws. */
  private static final class Line implements ProgressBarConsumer {
    private static final int WIDTH = 79;

    private final PrintWriter err;
    private boolean drawn;
    private boolean closed;

    Line(PrintWriter err) {
      this.err = err;
    }

    @Override
    public int getMaxRenderedLength() {
      return WIDTH;
    }

    @Override
    public synchronized void accept(String rendered) {
      if (!closed) {
        err.append('\r').append(rendered).flush();
        drawn = true;
      }
    }

    synchronized void eraseFor(Runnable print) {
      if (drawn) {
        err.append('\r').append(" ".repeat(WIDTH)).append('\r').flush();
        drawn = false;
      }
      print.run();
    }

    @Override
    public void close() {
      eraseFor(() -> closed = true);
    }
  }
}
