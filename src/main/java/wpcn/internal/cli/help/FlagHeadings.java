package wpcn.internal.cli.help;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's flags under headings. A flag has the same heading in every command. */
public final class FlagHeadings {
  /** A list as short as this is read at a glance. */
  private static final int FEW_FLAGS = 4;

  private record Heading(String title, String flags) {}

  private static final List<Heading> HEADINGS =
      List.of(
          new Heading(
              "Output", "--out --json --csv --brief --plot --checkpoint --tau0-grid --verbose"),
          new Heading("Check", "--tolerance"),
          new Heading("Model", "--model --weighting --form"),
          new Heading("Draws", "--seed --draws --scheme --sweep"),
          new Heading(
              "Problem",
              "--objective --utility --weights --tau0 --slot --max-power --antenna-power"
                  + " --noise-power --circuit-power --amplifier-efficiency --csi-error"),
          new Heading(
              "Harvester",
              "--harvester --harvester-m --harvester-a --harvester-b --harvester-efficiency"),
          new Heading(
              "Channel files",
              "--downlink-var --uplink-var --downlink-axes --uplink-axes --receive-by-transmit"
                  + " --reciprocal --power-gains --downlink-gain --uplink-gain"),
          new Heading("Readings", "--where --min-input --max-input"),
          new Heading(
              "Columns", "--input-column --output-column --input-unit --output-unit --decimal"),
          new Heading(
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
    for (Heading heading : rest.size() > FEW_FLAGS ? HEADINGS : List.<Heading>of()) {
      List<OptionSpec> flags = new ArrayList<>();
      for (String name : heading.flags().split(" ", -1)) {
        rest.stream().filter(option -> option.longestName().equals(name)).forEach(flags::add);
      }
      if (!flags.isEmpty()) {
        rest.removeAll(flags);
        headed.append(help.createHeading("%n" + heading.title() + ":%n")).append(list(help, flags));
      }
    }
    return list(help, rest) + headed + help.optionListGroupSections();
  }

  private static String list(Help help, List<OptionSpec> flags) {
    return help.optionListExcludingGroups(
        flags, help.createDefaultLayout(), null, help.parameterLabelRenderer());
  }
}
