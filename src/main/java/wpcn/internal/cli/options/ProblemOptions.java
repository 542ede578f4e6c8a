package wpcn.internal.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import wpcn.ComplexMatrix;
import wpcn.Harvester;
import wpcn.InvalidProblemException;
import wpcn.Problem;
import wpcn.User;
import wpcn.Utility;
import wpcn.internal.io.InputException;
import wpcn.internal.io.problem.AntennaPower;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.problem.ObjectiveName;
import wpcn.internal.io.text.Units;

/** Flags that replace a problem's own values, or those assumed for it. Use as a {@code @Mixin}. */
public final class ProblemOptions {
  /** The values that play no part in harvested power. */
  private static final List<String> THROUGHPUT_KEYS =
      List.of("slot", "noisePower", "amplifierEfficiency", "uplinkError");

  @Option(
      names = "--objective",
      paramLabel = "max-sum|max-min|min-power",
      converter = ObjectiveByName.class,
      description = "What to maximise, or the least power that runs every circuit.")
  private @Nullable ObjectiveName objective;

  @Option(
      names = "--utility",
      paramLabel = "throughput|harvested-power",
      converter = UtilityName.class,
      description = "The quantity in the objective. Harvested power needs no uplink.")
  private @Nullable Utility utility;

  @Option(
      names = "--tau0",
      paramLabel = "T",
      converter = Converters.Seconds.class,
      description = "Fix the harvest time, in seconds.")
  private @Nullable Double tau0;

  @Option(
      names = "--slot",
      paramLabel = "T",
      converter = Converters.Seconds.class,
      description = "Length of the slot, in seconds.")
  private @Nullable Double slot;

  @Option(
      names = "--max-power",
      paramLabel = "POWER",
      converter = Converters.Power.class,
      description = "The station's power limit, such as 35dBm.")
  private @Nullable Double maxPower;

  @Option(
      names = "--antenna-power",
      paramLabel = "POWER",
      converter = AntennaPowers.class,
      description = "The limit of every antenna, such as 1W, or a list such as 1W,500mW.")
  private @Nullable AntennaPower antennaPower;

  @Mixin private TransmitterOptions transmitter;

  @Option(
      names = "--noise-power",
      paramLabel = "POWER",
      converter = Converters.Power.class,
      description = "Noise at each receiver antenna, such as -95dBm.")
  private @Nullable Double noisePower;

  @Option(
      names = "--circuit-power",
      paramLabel = "POWER",
      converter = Converters.Power.class,
      description = "What each user's circuit draws, such as 5uW.")
  private @Nullable Double circuitPower;

  @Option(
      names = "--amplifier-efficiency",
      paramLabel = "X",
      converter = Converters.Fraction.class,
      description = "Each user's amplifier efficiency, such as 0.2.")
  private @Nullable Double amplifierEfficiency;

  @Option(
      names = "--csi-error",
      paramLabel = "X",
      converter = Converters.Fraction.class,
      description = "Normalised variance of the channel error, such as 0.05.")
  private @Nullable Double csiError;

  @Mixin private HarvesterOptions harvester;

  @Option(
      names = "--weights",
      paramLabel = "W",
      split = ",",
      description = "A weight for each user.")
  private double @Nullable [] weights;

  /** {@return the flag's utility, which decides what an input must hold; or null} */
  public @Nullable Utility utility() {
    return utility;
  }

  /** {@return the flag's objective, or null} */
  public @Nullable ObjectiveName goal() {
    return objective;
  }

  /** {@return the utility for a file of channels, which has none of its own} */
  Utility channelUtility() {
    Utility usual = objective == null ? Utility.THROUGHPUT : objective.impliedUtility();
    return utility == null ? usual : utility;
  }

  /** Refuses an {@code --out} that would destroy a file that a flag names. */
  public void requireNotInput(Path out) {
    harvester.requireNotInput(out);
  }

  /**
   * Reads the harvester file, and refuses, by its flag's name, a value that no problem could have.
   */
  public void check() {
    harvester.load();
    if (objective == ObjectiveName.MIN_POWER && utility == Utility.THROUGHPUT) {
      throw new InputException("--objective", ObjectiveName.NOT_FOR_THROUGHPUT);
    }
    ifGiven(maxPower, watts -> requireNotNegative("--max-power", watts));
    ifGiven(noisePower, watts -> requireNotNegative("--noise-power", watts));
    ifGiven(circuitPower, watts -> requireNotNegative("--circuit-power", watts));
    // The mildest curve, so that a·b is only refused here if the flags alone make it too large.
    Harvester curve = new Harvester.Logistic(1, 1e-30, 0);
    ComplexMatrix one = ComplexMatrix.of(new double[][] {{1}});
    User user = User.builder(one, one).harvester(curve).build();
    try {
      transmitter.check();
      change(Problem.builder());
      for (int k = 0; k < (weights == null ? 1 : weights.length); k++) {
        change(user, k);
      }
    } catch (InvalidProblemException e) {
      throw new InputException(flag(e.field()), e.reason());
    }
  }

  /** {@return the problem with the flags' values in place of its own} */
  public NamedProblem apply(NamedProblem named) {
    List<User> users = new ArrayList<>(named.problem().users());
    if (weights != null && weights.length != users.size()) {
      throw new InputException(
          "--weights",
          "has " + weights.length + " weights, but there are " + users.size() + " users");
    }
    try {
      for (int k = 0; k < users.size(); k++) {
        users.set(k, change(users.get(k), k));
      }
      Problem problem = change(transmitter.change(named.problem())).users(users).build();
      return new NamedProblem(named.name(), problem, stillAssumed(named.assumed(), problem));
    } catch (InvalidProblemException e) {
      throw new InputException(blamed(e.field()), e.reason());
    }
  }

  /** {@return what to name when a field clashes with the rest of its problem} */
  private String blamed(String field) {
    if ((field.equals("tau0") && tau0 != null)
        || (field.equals("antennaPower") && antennaPower != null)) {
      return flag(field);
    }
    return field.equals("b") ? "harvester" : field;
  }

  /** {@return the flag that sets a field, such as --max-power for maxPower} */
  private static String flag(String field) {
    return switch (field) {
      case "M", "a", "b", "efficiency" -> "--harvester-" + field.toLowerCase(Locale.ROOT);
      case "weight" -> "--weights";
      default -> "--" + field.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    };
  }

  private Problem.Builder change(Problem.Builder problem) {
    ifGiven(objective, goal -> goal.applyTo(problem));
    ifGiven(utility, problem::utility);
    ifGiven(antennaPower, limits -> limits.applyTo(problem));
    ifGiven(tau0, problem::tau0);
    ifGiven(slot, problem::slot);
    ifGiven(maxPower, problem::maxPower);
    ifGiven(noisePower, problem::noisePower);
    return problem;
  }

  private User change(User user, int index) {
    User.Builder changed = user.toBuilder().harvester(harvester.change(user.harvester()));
    ifGiven(circuitPower, changed::circuitPower);
    ifGiven(amplifierEfficiency, changed::amplifierEfficiency);
    ifGiven(csiError, changed::csiError);
    ifGiven(weights, each -> changed.weight(each[index]));
    return changed.build();
  }

  private Map<String, String> stillAssumed(Map<String, String> assumed, Problem problem) {
    Map<String, String> left = new LinkedHashMap<>(assumed);
    left.keySet().removeIf(this::sets);
    if (problem.utility() == Utility.HARVESTED_POWER) {
      left.keySet().removeAll(THROUGHPUT_KEYS);
    }
    return left;
  }

  private boolean sets(String key) {
    return switch (key) {
      case "slot" -> slot != null;
      case "maxPower" -> maxPower != null;
      case "noisePower" -> noisePower != null;
      case "circuitPower" -> circuitPower != null;
      case "amplifierEfficiency" -> amplifierEfficiency != null;
      case "csiError", "downlinkError", "uplinkError" -> csiError != null;
      default -> harvester.sets(key);
    };
  }

  private static void requireNotNegative(String flag, double watts) {
    if (watts < 0) {
      throw new InputException(flag, Units.negativePower(watts));
    }
  }

  private static <T> void ifGiven(@Nullable T value, Consumer<T> action) {
    if (value != null) {
      action.accept(value);
    }
  }

  private static final class ObjectiveByName implements ITypeConverter<ObjectiveName> {
    @Override
    public ObjectiveName convert(String text) throws Exception {
      return Converters.named(ObjectiveName.class).convert(text);
    }
  }

  private static final class UtilityName implements ITypeConverter<Utility> {
    @Override
    public Utility convert(String text) throws Exception {
      return Converters.named(Utility.class).convert(text);
    }
  }

  private static final class AntennaPowers implements ITypeConverter<AntennaPower> {
    @Override
    public AntennaPower convert(String text) throws Exception {
      return Converters.of(AntennaPower::parse).convert(text);
    }
  }
}
