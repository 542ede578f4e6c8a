package wpcn.internal.cli.console;

import java.text.MessageFormat;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * While open, shows what the library logs as the command's own warnings. A mere notice shows only
 * on a terminal.
 */
public final class LogBridge extends Handler {
  /** Held here because the logging system forgets a logger that nothing refers to. */
  private final Logger logger = Logger.getLogger("wpcn");

  private final StandardStreams terminal;

  private LogBridge(StandardStreams terminal) {
    this.terminal = terminal;
  }

  public static LogBridge to(StandardStreams terminal) {
    LogBridge bridge = new LogBridge(terminal);
    bridge.logger.setUseParentHandlers(false);
    bridge.logger.addHandler(bridge);
    return bridge;
  }

  @Override
  public void publish(LogRecord entry) {
    Object[] values = entry.getParameters();
    String text = String.valueOf(entry.getMessage());
    String line = values == null || values.length == 0 ? text : MessageFormat.format(text, values);
    if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
      terminal.warn(line);
    } else if (ProgressDisplay.errorIsTerminal()) {
      terminal.note(line);
    }
  }

  @Override
  public void flush() {
    terminal.err().flush();
  }

  @Override
  public void close() {
    logger.removeHandler(this);
    logger.setUseParentHandlers(true);
  }
}
