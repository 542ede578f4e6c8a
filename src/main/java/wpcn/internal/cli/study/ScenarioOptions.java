package wpcn.internal.cli.study;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import wpcn.Utility;
import wpcn.internal.cli.options.OutputPaths;
import wpcn.internal.io.InputException;
import wpcn.internal.io.problem.AntennaPower;
import wpcn.internal.io.problem.HarvesterJson;
import wpcn.internal.io.text.Names;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Quantity;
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

  private final OptionSpec harvester =
      flag("--harvester", "FILE", "Use the harvester in a JSON file, as written by fit --json.")
          .type(Path.class)
          .build();
  private final OptionSpec utility =
      flag("--utility", "NAME", "throughput (default), or harvested-power, which has no uplink.")
          .build();
  private final Map<Parameter, OptionSpec> flags = new EnumMap<>(Parameter.class);

  /** Picocli calls this as it builds the mixin. */
  @Spec
  void addFlags(CommandSpec spec) {
    ArgGroupSpec.Builder group = ArgGroupSpec.builder().validate(false).heading("%nScenario:%n");
    group.addArg(utility);
    for (Parameter parameter : Parameter.values()) {
      if (parameter == Parameter.HARVESTER_M) {
        group.addArg(harvester);
      }
      OptionSpec.Builder builder = flag(parameter.flag(), "X", help(parameter));
      if (parameter.quantity() == Quantity.SWITCH) {
        builder.arity("0..1").fallbackValue("true").paramLabel("true|false");
      }
      OptionSpec flag = builder.build();
      flags.put(parameter, flag);
      group.addArg(flag);
    }
    spec.addArgGroup(group.build());
  }

  private static OptionSpec.Builder flag(String name, String label, String help) {
    return OptionSpec.builder(name).type(String.class).paramLabel(label).description(help);
  }

  private static String help(Parameter parameter) {
    if (parameter == Parameter.ANTENNA_POWER) {
      return "The limit of every antenna, such as 1W, or a list such as 1W,500mW (default: none).";
    }
    return parameter == Parameter.HARVESTER_EFFICIENCY
        ? "Gives the users a linear harvester of this efficiency."
        : parameter.meaning()
            + " (default: "
            + ScenarioText.show(parameter, parameter.defaultValue())
            + ").";
  }

  /** Refuses an {@code --out} that would destroy the scenario or harvester file. */
  void requireNotInput(Path out) {
    OutputPaths.requireNotInput("--out", out, file);
    OutputPaths.requireNotInput("--out", out, harvester.getValue());
  }

  Scenario scenario() {
    return points(List.of()).get(0);
  }

  /** The scenario at each point of the sweeps; all are checked before any is run. */
  List<Scenario> points(List<Sweep> sweeps) {
    Scenario base = file == null ? Scenario.defaults() : ScenarioFile.read(file);
    boolean hadTable = base.hasTable();
    base = withUtility(withHarvester(base));
    Set<Parameter> flagged = EnumSet.noneOf(Parameter.class);
    for (Map.Entry<Parameter, OptionSpec> flag : flags.entrySet()) {
      String text = flag.getValue().getValue();
      if (text != null) {
        base = with(base, flag.getKey(), text);
        flagged.add(flag.getKey());
      }
    }
    requireOneHarvester(givenOnce(flagged, sweeps), hadTable);
    try {
      return Sweep.grid(base, sweeps).stream().map(Scenario::checked).toList();
    } catch (ScenarioException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  private Scenario withHarvester(Scenario base) {
    Path given = harvester.getValue();
    return given == null
        ? base
        : blaming("--harvester", () -> base.withHarvester(HarvesterJson.readFile(given)));
  }

  private Scenario withUtility(Scenario base) {
    String given = utility.getValue();
    return given == null
        ? base
        : blaming("--utility", () -> base.withUtility(Names.parse(Utility.class, given)));
  }

  private static Scenario with(Scenario base, Parameter parameter, String text) {
    return blaming(
        parameter.flag(),
        () ->
            parameter == Parameter.ANTENNA_POWER && text.contains(",")
                ? base.withAntennaPowers(AntennaPower.parse(text).watts())
                : base.with(parameter, ScenarioText.parse(parameter, text)));
  }

  private static Scenario blaming(String flag, Supplier<Scenario> change) {
    try {
      return change.get();
    } catch (InputException e) {
      throw e.in(flag);
    } catch (ScenarioException e) {
      throw new InputException(flag, String.valueOf(e.getMessage()));
    }
  }

  /** {@return the parameters that a flag or a sweep sets} */
  private static Set<Parameter> givenOnce(Set<Parameter> flagged, List<Sweep> sweeps) {
    Set<Parameter> given = EnumSet.noneOf(Parameter.class);
    given.addAll(flagged);
    for (Sweep sweep : sweeps) {
      for (Parameter parameter : sweep.parameters()) {
        if (!given.add(parameter)) {
          throw new InputException("--sweep", parameter.key() + " is given twice");
        }
      }
    }
    return given;
  }

  private void requireOneHarvester(Set<Parameter> given, boolean fileHasTable) {
    long logistic = given.stream().filter(Parameter::isLogistic).count();
    if (harvester.getValue() != null && given.stream().anyMatch(Parameter::isHarvester)) {
      throw new InputException(
          "--harvester",
          "cannot be given beside a flag or sweep for a formula's M, a, b or efficiency");
    }
    if (fileHasTable && logistic > 0 && logistic < 3) {
      throw new InputException(
          "harvester", "is a table; to replace it, give all of --harvester-m, -a and -b");
    }
    if (given.contains(Parameter.HARVESTER_EFFICIENCY) && logistic > 0) {
      throw new InputException(
          Parameter.HARVESTER_EFFICIENCY.flag(),
          "picks the linear harvester, which has no M, a or b; for the linear scheme's η use "
              + Parameter.ASSUMED_EFFICIENCY.flag());
    }
  }
}
