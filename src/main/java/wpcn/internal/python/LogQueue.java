package wpcn.internal.python;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.stream.Stream;

/** Holds what the library logs until Python takes it and issues it as warnings. */
public final class LogQueue extends Handler {
  /** Held here because the logging system forgets a logger that nothing refers to. */
  private static final Logger LOGGER = Logger.getLogger("wpcn");

  private static final Queue<String> TEXTS = new ConcurrentLinkedQueue<>();
  private static final Handler HANDLER = new LogQueue();

  private LogQueue() {}

  /** Takes the library's log away from standard error. */
  public static void install() {
    LOGGER.setUseParentHandlers(false);
    LOGGER.removeHandler(HANDLER);
    LOGGER.addHandler(HANDLER);
  }

  /** {@return what was logged since the last call} */
  public static String[] drain() {
    return Stream.generate(TEXTS::poll).takeWhile(Objects::nonNull).toArray(String[]::new);
  }

  static boolean isEmpty() {
    return TEXTS.isEmpty();
  }

  @Override
  public void publish(LogRecord entry) {
    if (entry.getLevel().intValue() >= Level.INFO.intValue()) {
      TEXTS.add(new SimpleFormatter().formatMessage(entry));
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
