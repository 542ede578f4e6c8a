package wpcn.internal.cli.help;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import wpcn.internal.cli.console.ExitCode;
import wpcn.internal.cli.console.StandardStreams;

/** {@code wpcn completion}. */
@Command(
    name = "completion",
    description = "Prints a script with which bash and zsh complete commands and flags.",
    footer = {"", "To use it in this shell:", "  source <(wpcn completion)"})
public final class CompletionCommand implements Callable<Integer> {
  private final StandardStreams terminal;
  private final Supplier<CommandLine> allCommands;

  public CompletionCommand(StandardStreams terminal, Supplier<CommandLine> allCommands) {
    this.terminal = terminal;
    this.allCommands = allCommands;
  }

  @Override
  public Integer call() {
    CommandSpec commands = outline(allCommands.get().getCommandSpec());
    terminal.out().print(AutoComplete.bash(commands.name(), new CommandLine(commands)));
    return ExitCode.OK;
  }

  /**
   * Picocli would offer an enum's Java names, such as MAX_SUM, so the choices come from the help.
   */
  private static CommandSpec outline(CommandSpec command) {
    CommandSpec outline = CommandSpec.create().name(command.name());
    for (OptionSpec option : command.options()) {
      OptionSpec.Builder flag = OptionSpec.builder(option.names()).hidden(option.hidden());
      flag.type(
          option.typeInfo().isBoolean() || option.type() == Path.class
              ? option.type()
              : String.class);
      // The script names a variable after each label, so those of one command must differ.
      flag.paramLabel(option.longestName());
      if (option.paramLabel().contains("|")) {
        flag.completionCandidates(List.of(option.paramLabel().split("\\|")));
      }
      outline.addOption(flag.build());
    }
    command
        .subcommands()
        .forEach((name, each) -> outline.addSubcommand(name, outline(each.getCommandSpec())));
    return outline;
  }
}
