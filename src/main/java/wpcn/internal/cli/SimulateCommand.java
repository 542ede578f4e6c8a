package wpcn.internal.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code wpcn simulate}. */
@Command(name = "simulate", description = "Averages throughputs over random draws.")
final class SimulateCommand implements Callable<Integer> {
  private final Terminal terminal;

  SimulateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.error("simulate is not implemented");
    return ExitCode.FAULT;
  }
}
