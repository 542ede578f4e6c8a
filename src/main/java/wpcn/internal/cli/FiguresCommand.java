package wpcn.internal.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code wpcn figures}. */
@Command(name = "figures", description = "Makes the paper's figures.")
final class FiguresCommand implements Callable<Integer> {
  private final Terminal terminal;

  FiguresCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.error("figures is not implemented");
    return ExitCode.FAULT;
  }
}
