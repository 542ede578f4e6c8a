package wpcn.internal.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code wpcn export}. */
@Command(name = "export", description = "Writes the convex program for other solvers.")
final class ExportCommand implements Callable<Integer> {
  private final Terminal terminal;

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.error("export is not implemented");
    return ExitCode.FAULT;
  }
}
