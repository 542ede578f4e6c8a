package wpcn.internal.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code wpcn generate}. */
@Command(name = "generate", description = "Writes problems drawn from the scenario.")
final class GenerateCommand implements Callable<Integer> {
  private final Terminal terminal;

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.error("generate is not implemented");
    return ExitCode.FAULT;
  }
}
