package wpcn.internal.study;

import static wpcn.internal.study.Parameter.AMPLIFIER_EFFICIENCY;
import static wpcn.internal.study.Parameter.CIRCUIT_POWER;
import static wpcn.internal.study.Parameter.CSI_ERROR;
import static wpcn.internal.study.Parameter.DOWNLINK_RICIAN;
import static wpcn.internal.study.Parameter.HARVESTER_A;
import static wpcn.internal.study.Parameter.HARVESTER_B;
import static wpcn.internal.study.Parameter.HARVESTER_EFFICIENCY;
import static wpcn.internal.study.Parameter.HARVESTER_M;
import static wpcn.internal.study.Parameter.MAX_DISTANCE;
import static wpcn.internal.study.Parameter.MAX_POWER;
import static wpcn.internal.study.Parameter.MIN_DISTANCE;
import static wpcn.internal.study.Parameter.NOISE_POWER;
import static wpcn.internal.study.Parameter.RECEIVER_ANTENNAS;
import static wpcn.internal.study.Parameter.RECEIVER_DISTANCE;
import static wpcn.internal.study.Parameter.RECEIVER_GAIN;
import static wpcn.internal.study.Parameter.SLOT;
import static wpcn.internal.study.Parameter.STATION_ANTENNAS;
import static wpcn.internal.study.Parameter.STATION_GAIN;
import static wpcn.internal.study.Parameter.TAU0;
import static wpcn.internal.study.Parameter.UPLINK_RICIAN;
import static wpcn.internal.study.Parameter.USERS;
import static wpcn.internal.study.Parameter.USER_ANTENNAS;
import static wpcn.internal.study.Parameter.USER_GAIN;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wpcn.Harvester;
import wpcn.InvalidProblemException;
import wpcn.Problem;
import wpcn.User;

/**
 * The law of a random network: users scattered round a power station, and a distant receiver.
 * Immutable.
 */
public final class Scenario {
  /** Channel entries in one draw: 64 MB of them, and 60 times a draw of 64 users at N_T = 256. */
  private static final long MAX_ENTRIES = 4_000_000;

  private static final int DISTANCE = 0;
  private static final int BEARING = 1;
  private static final int DOWNLINK = 2;
  private static final int UPLINK = 3;

  private final Map<Parameter, Double> values;
  private final boolean linearHarvester;

  /** Kept, since a study looks a scenario up thousands of times a draw. */
  private final int hash;

  private Scenario(Map<Parameter, Double> values, boolean linearHarvester) {
    this.values = values;
    this.linearHarvester = linearHarvester;
    this.hash = List.copyOf(values.values()).hashCode();
  }

  /** The paper's scenario, with what it leaves open filled in. */
  public static Scenario defaults() {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    Arrays.stream(Parameter.values()).forEach(each -> values.put(each, each.defaultValue()));
    return new Scenario(values, false);
  }

  /**
   * A copy with one value changed, given in its {@link Quantity#unit}. Setting a harvester's
   * parameter also picks that kind of harvester.
   */
  public Scenario with(Parameter parameter, double value) {
    Map<Parameter, Double> changed = new EnumMap<>(values);
    changed.put(parameter, parameter.checked(value));
    return new Scenario(
        changed, parameter.isHarvester() ? !parameter.isLogistic() : linearHarvester);
  }

  /** A copy in which every user has this harvester. */
  public Scenario withHarvester(Harvester harvester) {
    if (harvester instanceof Harvester.Logistic curve) {
      return with(HARVESTER_M, curve.saturation())
          .with(HARVESTER_A, curve.steepness())
          .with(HARVESTER_B, curve.threshold());
    }
    return with(HARVESTER_EFFICIENCY, harvester.peakEfficiency());
  }

  /** Returns this scenario, or throws a {@link ScenarioException} if two values are at odds. */
  public Scenario checked() {
    if (get(MIN_DISTANCE) > get(MAX_DISTANCE)) {
      throw conflict(MIN_DISTANCE, "must not exceed", MAX_DISTANCE);
    }
    if (get(TAU0) >= get(SLOT)) {
      throw conflict(TAU0, "must be shorter than", SLOT);
    }
    long entries =
        (long) count(USERS)
            * count(USER_ANTENNAS)
            * (count(STATION_ANTENNAS) + count(RECEIVER_ANTENNAS));
    if (entries > MAX_ENTRIES) {
      throw new ScenarioException(
          USERS.key(),
          "a draw would have " + entries + " channel entries, but the limit is " + MAX_ENTRIES);
    }
    try {
      harvester();
    } catch (InvalidProblemException e) {
      throw new ScenarioException("harvester", e.reason());
    }
    return this;
  }

  private ScenarioException conflict(Parameter first, String rule, Parameter second) {
    String numbers = first.withUnit(get(first)) + " against " + second.withUnit(get(second));
    return new ScenarioException(first.key(), rule + " " + second.key() + ", but is " + numbers);
  }

  public double get(Parameter parameter) {
    return values.getOrDefault(parameter, parameter.defaultValue());
  }

  public int count(Parameter parameter) {
    return (int) get(parameter);
  }

  /** Whether the value has any effect: one harvester's parameters are idle under the other. */
  public boolean uses(Parameter parameter) {
    return !parameter.isHarvester() || parameter.isLogistic() != linearHarvester;
  }

  public Harvester harvester() {
    return linearHarvester
        ? new Harvester.Linear(get(HARVESTER_EFFICIENCY))
        : new Harvester.Logistic(get(HARVESTER_M), get(HARVESTER_A), get(HARVESTER_B));
  }

  /** In watts. */
  public double maxPower() {
    return get(MAX_POWER);
  }

  /** In watts. */
  public double noisePower() {
    return get(NOISE_POWER);
  }

  /** In watts. */
  public double circuitPower() {
    return get(CIRCUIT_POWER);
  }

  public double amplifierEfficiency() {
    return get(AMPLIFIER_EFFICIENCY);
  }

  /** σ_est². */
  public double csiError() {
    return get(CSI_ERROR);
  }

  /** In seconds. */
  public double slot() {
    return get(SLOT);
  }

  /**
   * The max-sum problem with this index. A user's place and the fading between any two antennas
   * depend only on the seed, the index and their own numbers, so scenarios that differ in size
   * share the users and antennas that both have.
   */
  public Problem draw(long seed, long index) {
    Problem.Builder problem =
        Problem.builder().maxPower(maxPower()).noisePower(noisePower()).slot(slot());
    if (!Double.isNaN(get(TAU0))) {
      problem.tau0(get(TAU0));
    }
    Dice dice = Dice.of(seed).at(index);
    for (int k = 0; k < count(USERS); k++) {
      problem.addUser(drawUser(dice.at(k)));
    }
    return problem.build();
  }

  private User drawUser(Dice dice) {
    double near = get(MIN_DISTANCE);
    double distance = near + (get(MAX_DISTANCE) - near) * dice.at(DISTANCE).uniform();
    double bearing = dice.at(BEARING).angle();
    double toReceiver =
        StrictMath.hypot(
            get(RECEIVER_DISTANCE) - distance * StrictMath.cos(bearing),
            distance * StrictMath.sin(bearing));
    Link downlink = link(STATION_ANTENNAS, USER_ANTENNAS, STATION_GAIN, DOWNLINK_RICIAN);
    Link uplink = link(USER_ANTENNAS, RECEIVER_ANTENNAS, RECEIVER_GAIN, UPLINK_RICIAN);
    return User.builder(
            downlink.draw(dice.at(DOWNLINK), distance), uplink.draw(dice.at(UPLINK), toReceiver))
        .harvester(harvester())
        .circuitPower(circuitPower())
        .amplifierEfficiency(amplifierEfficiency())
        .csiError(csiError())
        .build();
  }

  private Link link(Parameter rows, Parameter columns, Parameter gain, Parameter rician) {
    return new Link(this, count(rows), count(columns), get(gain) + get(USER_GAIN), get(rician));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scenario that
        && linearHarvester == that.linearHarvester
        && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return (linearHarvester ? "linear " : "logistic ") + values;
  }
}
