package wpcn.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import wpcn.Backend;
import wpcn.InvalidProblemException;
import wpcn.Method;
import wpcn.Objective;
import wpcn.internal.cli.console.ExitCode;
import wpcn.internal.cli.console.Faults;
import wpcn.internal.cli.console.LogBridge;
import wpcn.internal.cli.console.StandardStreams;
import wpcn.internal.cli.console.Version;
import wpcn.internal.cli.export.ExportCommand;
import wpcn.internal.cli.fit.FitCommand;
import wpcn.internal.cli.help.CompletionCommand;
import wpcn.internal.cli.help.Examples;
import wpcn.internal.cli.help.FlagHeadings;
import wpcn.internal.cli.info.InfoCommand;
import wpcn.internal.cli.options.Converters;
import wpcn.internal.cli.solve.SolveCommand;
import wpcn.internal.cli.study.FiguresCommand;
import wpcn.internal.cli.study.GenerateCommand;
import wpcn.internal.cli.study.SimulateCommand;
import wpcn.internal.cli.verify.VerifyCommand;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Units;

/** The {@code wpcn} command: picks the subcommand, and turns what it throws into an exit code. */
@Command(
    name = "wpcn",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = "Robust resource allocation for wireless powered communication networks.")
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "solve",
          "verify",
          "export",
          "generate",
          "simulate",
          "figures",
          "fit",
          "info",
          "completion");

  private Main() {}

  /** Runs the command and exits with its code. */
  public static void main(String[] args) {
    // No flag takes these types, and loading them would slow every start.
    System.setProperty("picocli.converters.excludes", "java[.](sql|time)[.].*");
    // System.out would hide a closed pipe or a full disk.
    System.exit(run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err));
  }

  /** {@return the exit code of the command, run on these streams} */
  public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    String[] words = withHelpAsFlag(args);
    StandardStreams terminal = new StandardStreams(in, out, err);
    LogBridge log = LogBridge.to(terminal);
    try {
      try {
        return execute(commandLine(words, terminal), words);
      } finally {
        log.close();
        terminal.out().flush();
      }
    } catch (ParameterException e) {
      return badUsage(e, terminal);
    } catch (CommandLine.ExecutionException e) {
      return report(e.getCause() == null ? e : e.getCause(), terminal);
    } catch (RuntimeException | Error e) {
      return report(e, terminal);
    }
  }

  /** "wpcn help solve" is "wpcn solve --help". */
  private static String[] withHelpAsFlag(String[] args) {
    if (args.length == 0 || !args[0].equals("help")) {
      return args;
    }
    return Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new);
  }

  private static int execute(CommandLine line, String[] args) {
    return new CommandLine.RunLast().execute(line.parseArgs(args));
  }

  private static CommandLine commandLine(String[] args, StandardStreams terminal) {
    CommandLine line = new CommandLine(new Main());
    // Reading a command's annotations is much of the start-up time, so skip those not asked for.
    boolean named = args.length > 0 && COMMANDS.contains(args[0]);
    for (String name : named ? List.of(args[0]) : COMMANDS) {
      line.addSubcommand(name, command(name, terminal));
    }
    Map<String, IHelpSectionRenderer> sections = new HashMap<>(line.getHelpSectionMap());
    sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, FlagHeadings::render);
    sections.put(
        UsageMessageSpec.SECTION_KEY_FOOTER, help -> help.footer() + Examples.render(help));
    return line.setHelpSectionMap(sections)
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Objective.class, Converters.named(Objective.class))
        .registerConverter(Method.class, Converters.named(Method.class))
        .registerConverter(Backend.class, Converters.named(Backend.class))
        .registerConverter(Double.class, Converters.of(Units::number))
        .registerConverter(double.class, Converters.of(Units::number));
  }

  private static Object command(String name, StandardStreams terminal) {
    return switch (name) {
      case "solve" -> new SolveCommand(terminal);
      case "verify" -> new VerifyCommand(terminal);
      case "export" -> new ExportCommand(terminal);
      case "generate" -> new GenerateCommand(terminal);
      case "simulate" -> new SimulateCommand(terminal);
      case "figures" -> new FiguresCommand(terminal);
      case "fit" -> new FitCommand(terminal);
      case "info" -> new InfoCommand(terminal);
      case "completion" ->
          new CompletionCommand(terminal, () -> commandLine(new String[0], terminal));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static int badUsage(ParameterException e, StandardStreams terminal) {
    CommandLine line = e.getCommandLine();
    terminal.error(String.valueOf(e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, terminal.err());
    if (line.getParent() == null) {
      line.usage(terminal.err());
    } else {
      terminal.err().println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitCode.BAD_INPUT;
  }

  private static int report(Throwable thrown, StandardStreams terminal) {
    if (thrown instanceof StandardStreams.OutputFailure failure) {
      if (failure.isClosedPipe()) {
        return ExitCode.OK;
      }
      terminal.error("standard output cannot be written: " + failure.getMessage());
    } else if (thrown instanceof InputException || thrown instanceof InvalidProblemException) {
      terminal.error(String.valueOf(thrown.getMessage()));
    } else if (thrown instanceof UncheckedIOException && thrown.getCause() != null) {
      return report(thrown.getCause(), terminal);
    } else if (thrown instanceof FileSystemException e) {
      terminal.error(e.getFile() + ": " + InputException.describe(e));
    } else if (thrown instanceof IOException e) {
      terminal.error(InputException.describe(e));
    } else {
      terminal.error(Faults.describe(thrown));
      if (!(thrown instanceof OutOfMemoryError)) {
        thrown.printStackTrace(terminal.err());
      }
      return ExitCode.FAULT;
    }
    return ExitCode.BAD_INPUT;
  }
}
