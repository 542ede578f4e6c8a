package wpcn.internal.cli.help;

import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Help;

/** The examples with which a command's help ends. */
public final class Examples {
  private Examples() {}

  /** {@return the help's last section, which is empty for a command with no examples} */
  public static String render(Help help) {
    List<String> examples = of(help.commandSpec().name());
    String start = System.lineSeparator() + "  wpcn " + help.commandSpec().name() + " ";
    return examples.isEmpty()
        ? ""
        : help.createHeading("%nExamples:")
            + examples.stream().collect(Collectors.joining(start, start, System.lineSeparator()));
  }

  private static List<String> of(String command) {
    return switch (command) {
      case "solve" ->
          List.of(
              "examples/two-sensors.json --objective max-min --max-power 40dBm",
              "channels.mat --downlink-axes station,user,draw --reciprocal --out results.csv",
              "channels.npz --utility harvested-power --harvester examples/rectifier.json --brief");
      case "verify" ->
          List.of(
              "examples/two-sensors.json examples/two-sensors-result.json",
              "problems.jsonl results.jsonl --tolerance 1e-6 --json",
              "channels.mat results.mat --max-power 35dBm --reciprocal");
      case "export" ->
          List.of(
              "examples/two-sensors.json --tau0 0.7 --out program.cbf",
              "examples/paper.json --tau0 0.5 --objective max-min --form paper",
              "channels.mat --reciprocal --tau0 500ms --out program.cbf");
      case "generate" ->
          List.of(
              "--seed 1 --draws 100 --out problems.jsonl",
              "--draws 10 --users 8 --station-antennas 16 --objective max-min",
              "--scenario examples/scenario.json --draws 20 | wpcn solve - --brief");
      case "simulate" ->
          List.of(
              "--draws 200 --scheme all",
              "--sweep maxPower=20:5:45dBm --method fast --out power.csv",
              "--scenario examples/scenario.json --sweep users=2,4,8 --json");
      case "figures" ->
          List.of(
              "--out figures",
              "--out preview --draws 50",
              "--out figures --scenario examples/scenario.json --seed 2");
      case "fit" ->
          List.of(
              "examples/harvester.csv --plot fit.svg",
              "examples/rectifier.csv --model table --json > harvester.json",
              "sweeps.csv --where frequency=915 --input-unit dBm --output-unit %");
      default -> List.of();
    };
  }
}
