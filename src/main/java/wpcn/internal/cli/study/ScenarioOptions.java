package wpcn.internal.cli.study;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import wpcn.internal.cli.options.OutputPaths;
import wpcn.internal.io.InputException;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Scenario;
import wpcn.internal.study.ScenarioException;
import wpcn.internal.study.files.ScenarioFile;
import wpcn.internal.study.files.ScenarioText;
import wpcn.internal.study.files.Sweep;

/** The scenario file, and a flag for each parameter that overrides it. Use as a {@code @Mixin}. */
final class ScenarioOptions {
  @Option(
      names = "--scenario",
      paramLabel = "FILE",
      description = "JSON file of scenario values; flags override it.")
  private @Nullable Path file;

  private final Map<Parameter, OptionSpec> flags = new EnumMap<>(Parameter.class);

  /** Picocli calls this as it builds the mixin. */
  @Spec
  void addFlags(CommandSpec spec) {
    ArgGroupSpec.Builder group = ArgGroupSpec.builder().validate(false).heading("%nScenario:%n");
    for (Parameter parameter : Parameter.values()) {
      OptionSpec flag =
          OptionSpec.builder(parameter.flag())
              .type(String.class)
              .paramLabel("X")
              .description(help(parameter))
              .build();
      flags.put(parameter, flag);
      group.addArg(flag);
    }
    spec.addArgGroup(group.build());
  }

  private static String help(Parameter parameter) {
    return parameter == Parameter.HARVESTER_EFFICIENCY
        ? "Gives the users a linear harvester of this efficiency."
        : parameter.meaning()
            + " (default: "
            + ScenarioText.show(parameter, parameter.defaultValue())
            + ").";
  }

  /** Refuses an {@code --out} that would destroy the scenario file. */
  void requireNotInput(Path out) {
    OutputPaths.requireNotInput("--out", out, file);
  }

  Scenario scenario() {
    return points(List.of()).get(0);
  }

  /** The scenario at each point of the sweeps; all are checked before any is run. */
  List<Scenario> points(List<Sweep> sweeps) {
    Scenario base = file == null ? Scenario.defaults() : ScenarioFile.read(file);
    Set<Parameter> given = EnumSet.noneOf(Parameter.class);
    for (Map.Entry<Parameter, OptionSpec> flag : flags.entrySet()) {
      String text = flag.getValue().getValue();
      if (text != null) {
        base = base.with(flag.getKey(), parse(flag.getKey(), text));
        given.add(flag.getKey());
      }
    }
    requireNoClash(given, sweeps);
    try {
      return Sweep.grid(base, sweeps).stream().map(Scenario::checked).toList();
    } catch (ScenarioException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  private static double parse(Parameter parameter, String text) {
    try {
      return ScenarioText.parse(parameter, text);
    } catch (InputException e) {
      throw e.in(parameter.flag());
    }
  }

  private static void requireNoClash(Set<Parameter> flagged, List<Sweep> sweeps) {
    Set<Parameter> given = EnumSet.noneOf(Parameter.class);
    given.addAll(flagged);
    for (Sweep sweep : sweeps) {
      for (Parameter parameter : sweep.parameters()) {
        if (!given.add(parameter)) {
          throw new InputException("--sweep", parameter.key() + " is given twice");
        }
      }
    }
    if (given.contains(Parameter.HARVESTER_EFFICIENCY)
        && given.stream().anyMatch(Parameter::isLogistic)) {
      throw new InputException(
          Parameter.HARVESTER_EFFICIENCY.flag(),
          "picks the linear harvester, which has no M, a or b; for the linear scheme's η use "
              + Parameter.ASSUMED_EFFICIENCY.flag());
    }
  }
}
