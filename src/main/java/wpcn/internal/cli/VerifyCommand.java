package wpcn.internal.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code wpcn verify}. */
@Command(name = "verify", description = "Checks an allocation against the true model.")
final class VerifyCommand implements Callable<Integer> {
  private final Terminal terminal;

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.error("verify is not implemented");
    return ExitCode.FAULT;
  }
}
