package wpcn.internal.cli.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wpcn.internal.cli.console.ExitCode;
import wpcn.internal.cli.console.StandardStreams;
import wpcn.internal.cli.options.Converters;
import wpcn.internal.cli.options.OutputPaths;
import wpcn.internal.fit.Fit;
import wpcn.internal.fit.FitChart;
import wpcn.internal.fit.FitJson;
import wpcn.internal.fit.FitOptions;
import wpcn.internal.fit.Fitter;
import wpcn.internal.fit.Weighting;
import wpcn.internal.fit.curve.CurveReader;
import wpcn.internal.fit.curve.DecimalMark;
import wpcn.internal.fit.curve.Hints;
import wpcn.internal.fit.curve.MeasuredCurve;
import wpcn.internal.io.AtomicFile;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.TextInput;

/** {@code wpcn fit}. */
@Command(name = "fit", description = "Turns measured powers into a harvester model.")
public final class FitCommand implements Callable<Integer> {
  private final StandardStreams terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "A CSV file of input and output powers; - is standard input.")
  private Path file;

  @Option(
      names = "--model",
      paramLabel = "logistic|table",
      description = "The least-squares logistic curve (default), or a table that never overstates.")
  private FitOptions.Model model = FitOptions.Model.LOGISTIC;

  @Option(names = "--json", description = "Print one line of JSON, which --harvester reads.")
  private boolean json;

  @Option(
      names = "--weighting",
      paramLabel = "absolute|relative",
      description = "Minimise errors in watts (default), or as shares of each reading.")
  private Weighting weighting = Weighting.ABSOLUTE;

  @Option(
      names = "--plot",
      paramLabel = "FILE.svg",
      description = "Draw the readings, the model and the best straight line.")
  private @Nullable Path plot;

  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUE",
      description = "Read only the rows with this value in this column. May be repeated.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--min-input",
      paramLabel = "POWER",
      converter = Converters.Power.class,
      description = "Leave out the readings below this input, such as -20dBm.")
  private double minInput;

  @Option(
      names = "--max-input",
      paramLabel = "POWER",
      converter = Converters.Power.class,
      description = "Leave out the readings above this input, such as 10mW.")
  private double maxInput = Double.POSITIVE_INFINITY;

  @Option(
      names = "--input-unit",
      paramLabel = "UNIT",
      description = "The input's unit: W, mW, uW or dBm (default: from the heading).")
  private @Nullable String inputUnit;

  @Option(
      names = "--output-unit",
      paramLabel = "UNIT",
      description = "The output's unit: a power, or %% or fraction for an efficiency.")
  private @Nullable String outputUnit;

  @Option(
      names = "--input-column",
      paramLabel = "COLUMN",
      description = "The input's heading, or its number from 1 (default: from the headings).")
  private @Nullable String inputColumn;

  @Option(names = "--output-column", paramLabel = "COLUMN", description = "The output's column.")
  private @Nullable String outputColumn;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where the file does not show it.")
  private @Nullable DecimalMark decimalMark;

  public FitCommand(StandardStreams terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    boolean piped = file.toString().equals("-");
    String name = piped ? "standard input" : file.toString();
    String text =
        piped
            ? TextInput.read(terminal.in(), name, CurveReader.MAX_BYTES)
            : TextInput.read(file, CurveReader.MAX_BYTES);
    checkPlot();
    MeasuredCurve curve;
    Fit fit;
    try {
      curve = CurveReader.read(text, hints());
      fit = Fitter.fit(curve, new FitOptions(model, weighting, minInput, maxInput));
    } catch (InputException e) {
      throw e.in(name);
    }
    terminal.out().println(json ? FitJson.of(fit) : FitReport.table(fit, curve));
    terminal.out().flush();
    fit.warnings().forEach(terminal::warn);
    if (plot != null) {
      String title = piped ? "Harvester fit" : "Harvester fit to " + file.getFileName();
      AtomicFile.writeString(plot, FitChart.svg(fit, title));
    }
    return ExitCode.OK;
  }

  private Hints hints() {
    return new Hints(
        new Hints.Side(inputColumn, inputUnit),
        new Hints.Side(outputColumn, outputUnit),
        decimalMark,
        where);
  }

  private void checkPlot() {
    if (plot == null) {
      return;
    }
    if (!OutputPaths.endsWith(plot, ".svg")) {
      throw new InputException("--plot", "writes SVG, so the name must end in .svg");
    }
    OutputPaths.requireNotInput("--plot", plot, file);
  }
}
