package wpcn.internal.cli.options;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import wpcn.Harvester;
import wpcn.internal.io.InputException;
import wpcn.internal.io.problem.HarvesterJson;

/** Flags that replace or change every user's harvester. Use as a {@code @Mixin}. */
final class HarvesterOptions {
  @Option(
      names = "--harvester",
      paramLabel = "FILE",
      description = "Use the harvester in a JSON file, as written by fit --json.")
  private @Nullable Path file;

  @Option(
      names = "--harvester-m",
      paramLabel = "POWER",
      converter = Converters.Power.class,
      description = "Logistic harvester: the most it puts out.")
  private @Nullable Double harvesterM;

  @Option(
      names = "--harvester-a",
      paramLabel = "X",
      description = "Logistic harvester: its steepness, per watt.")
  private @Nullable Double harvesterA;

  @Option(
      names = "--harvester-b",
      paramLabel = "POWER",
      converter = Converters.Power.class,
      description = "Logistic harvester: the input at which it is steepest.")
  private @Nullable Double harvesterB;

  @Option(
      names = "--harvester-efficiency",
      paramLabel = "X",
      converter = Converters.Fraction.class,
      description = "Use a linear harvester of this efficiency.")
  private @Nullable Double harvesterEfficiency;

  private @Nullable Harvester fromFile;

  /** Refuses flags that clash, and reads the file. Call it before {@link #change}. */
  void load() {
    if (harvesterEfficiency != null && changesCurve()) {
      throw new InputException(
          "--harvester-efficiency", "cannot be given beside --harvester-m, -a or -b");
    }
    if (file != null && (harvesterEfficiency != null || changesCurve())) {
      throw new InputException(
          "--harvester", "cannot be given beside --harvester-m, -a, -b or -efficiency");
    }
    try {
      fromFile = file == null ? null : HarvesterJson.readFile(file);
    } catch (InputException e) {
      throw e.in("--harvester");
    }
  }

  void requireNotInput(Path out) {
    OutputPaths.requireNotInput("--out", out, file);
  }

  Harvester change(Harvester harvester) {
    if (fromFile != null) {
      return fromFile;
    }
    if (harvesterEfficiency != null) {
      return new Harvester.Linear(harvesterEfficiency);
    }
    if (!changesCurve()) {
      return harvester;
    }
    if (harvester instanceof Harvester.Logistic curve) {
      return new Harvester.Logistic(
          Objects.requireNonNullElse(harvesterM, curve.saturation()),
          Objects.requireNonNullElse(harvesterA, curve.steepness()),
          Objects.requireNonNullElse(harvesterB, curve.threshold()));
    }
    if (harvesterM == null || harvesterA == null || harvesterB == null) {
      String kind = harvester instanceof Harvester.Linear ? "is linear" : "is a table";
      throw new InputException(
          "harvester", kind + "; to replace it, give all of --harvester-m, -a and -b");
    }
    return new Harvester.Logistic(harvesterM, harvesterA, harvesterB);
  }

  /** {@return whether the flags replace the assumed value of this key} */
  boolean sets(String key) {
    boolean replaced = file != null || harvesterEfficiency != null;
    return switch (key) {
      case "harvesterM" -> replaced || harvesterM != null;
      case "harvesterA" -> replaced || harvesterA != null;
      case "harvesterB" -> replaced || harvesterB != null;
      default -> false;
    };
  }

  private boolean changesCurve() {
    return harvesterM != null || harvesterA != null || harvesterB != null;
  }
}
