package wpcn.internal.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code wpcn solve}. */
@Command(name = "solve", description = "Solves problems.")
final class SolveCommand implements Callable<Integer> {
  private final Terminal terminal;

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.error("solve is not implemented");
    return ExitCode.FAULT;
  }
}
