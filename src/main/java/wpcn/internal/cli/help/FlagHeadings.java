package wpcn.internal.cli.help;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's flags under headings. A flag has the same heading in every command. */
public final class FlagHeadings {
  /** A list as short as this is read at a glance. */
  private static final int FEW_FLAGS = 4;

  private record Topic(String title, String flags) {}

  private static final List<Topic> TOPICS =
      List.of(
          new Topic(
              "Output",
              "--out --proof --json --csv --brief --gradients --plot --checkpoint --tau0-grid --verbose"),
          new Topic("Check", "--tolerance"),
          new Topic("Model", "--model --weighting --form"),
          new Topic("Draws", "--seed --draws --scheme --sweep"),
          new Topic(
              "Problem",
              "--objective --utility --weights --tau0 --slot --max-power --antenna-power"
                  + " --noise-power --circuit-power --amplifier-efficiency --csi-error"),
          new Topic("Transmitter", "--max-beams --phase-only --phase-bits"),
          new Topic(
              "Harvester",
              "--harvester --harvester-m --harvester-a --harvester-b --harvester-efficiency"),
          new Topic(
              "Channel files",
              "--downlink-var --uplink-var --downlink-imag-var --uplink-imag-var"
                  + " --downlink-axes --uplink-axes --receive-by-transmit"
                  + " --reciprocal --power-gains --downlink-gain --uplink-gain"),
          new Topic("Readings", "--where --min-input --max-input"),
          new Topic(
              "Columns", "--input-column --output-column --input-unit --output-unit --decimal"),
          new Topic(
              "Solver",
              "--method --gap --time-limit --iteration-limit --backend --admission-control"
                  + " --warm-start --threads"));

  private FlagHeadings() {}

  /**
   * {@return the help's list of flags} Those with no heading come first, and picocli's groups last.
   */
  public static String render(Help help) {
    List<OptionSpec> rest = new ArrayList<>(help.commandSpec().options());
    rest.removeIf(option -> option.hidden() || option.group() != null);
    StringBuilder headed = new StringBuilder();
    for (Topic topic : rest.size() > FEW_FLAGS ? TOPICS : List.<Topic>of()) {
      List<OptionSpec> flags = new ArrayList<>();
      for (String name : topic.flags().split(" ", -1)) {
        rest.stream().filter(option -> option.longestName().equals(name)).forEach(flags::add);
      }
      if (!flags.isEmpty()) {
        rest.removeAll(flags);
        headed.append(help.createHeading("%n" + topic.title() + ":%n")).append(list(help, flags));
      }
    }
    return list(help, rest) + headed + help.optionListGroupSections();
  }

  private static String list(Help help, List<OptionSpec> flags) {
    return help.optionListExcludingGroups(
        flags, help.createDefaultLayout(), null, help.parameterLabelRenderer());
  }
}
