package wpcn.internal.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code wpcn fit}. */
@Command(name = "fit", description = "Fits the harvester curve to measurements.")
final class FitCommand implements Callable<Integer> {
  private final Terminal terminal;

  FitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.error("fit is not implemented");
    return ExitCode.FAULT;
  }
}
