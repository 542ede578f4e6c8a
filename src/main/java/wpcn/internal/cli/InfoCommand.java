package wpcn.internal.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code wpcn info}. */
@Command(name = "info", description = "Shows the version, Java and the linear algebra in use.")
final class InfoCommand implements Callable<Integer> {
  private final Terminal terminal;

  InfoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.error("info is not implemented");
    return ExitCode.FAULT;
  }
}
