package wpcn.internal.study;

import static wpcn.internal.study.Parameter.AMPLIFIER_EFFICIENCY;
import static wpcn.internal.study.Parameter.ANTENNA_POWER;
import static wpcn.internal.study.Parameter.CIRCUIT_POWER;
import static wpcn.internal.study.Parameter.CSI_ERROR;
import static wpcn.internal.study.Parameter.HARVESTER_A;
import static wpcn.internal.study.Parameter.HARVESTER_B;
import static wpcn.internal.study.Parameter.HARVESTER_EFFICIENCY;
import static wpcn.internal.study.Parameter.HARVESTER_M;
import static wpcn.internal.study.Parameter.MAX_DISTANCE;
import static wpcn.internal.study.Parameter.MAX_POWER;
import static wpcn.internal.study.Parameter.MIN_DISTANCE;
import static wpcn.internal.study.Parameter.NOISE_POWER;
import static wpcn.internal.study.Parameter.RECEIVER_ANTENNAS;
import static wpcn.internal.study.Parameter.SLOT;
import static wpcn.internal.study.Parameter.STATION_ANTENNAS;
import static wpcn.internal.study.Parameter.TAU0;
import static wpcn.internal.study.Parameter.USERS;
import static wpcn.internal.study.Parameter.USER_ANTENNAS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wpcn.AntennaGroup;
import wpcn.ComplexMatrix;
import wpcn.Harvester;
import wpcn.InvalidProblemException;
import wpcn.Problem;
import wpcn.User;
import wpcn.Utility;

/**
 * The law of a random network: users scattered round a power station, and a distant receiver.
 * Immutable.
 */
public final class Scenario {
  /** Channel entries in one draw: 64 MB of them, and 60 times a draw of 64 users at N_T = 256. */
  private static final long MAX_ENTRIES = 4_000_000;

  private static final Harvester LOGISTIC = new Harvester.Logistic(1, 1, 0);
  private static final Harvester LINEAR = new Harvester.Linear(1);

  private final Map<Parameter, Double> values;

  /** Tells the kind of harvester. A formula's numbers are in {@link #values}, not here. */
  private final Harvester kind;

  private final List<Double> antennaPowers;
  private final List<AntennaGroup> antennaGroups;
  private final Utility utility;

  /** All that has an effect. Kept, since a study looks a scenario up thousands of times a draw. */
  private final List<Object> identity = new ArrayList<>();

  private final int hash;

  private Scenario(
      Map<Parameter, Double> values,
      Harvester kind,
      List<Double> antennaPowers,
      List<AntennaGroup> antennaGroups,
      Utility utility) {
    this.values = values;
    this.kind = kind;
    this.antennaPowers = List.copyOf(antennaPowers);
    this.antennaGroups = List.copyOf(antennaGroups);
    this.utility = utility;
    values.forEach((each, value) -> identity.add(uses(each) ? value : Double.NaN));
    identity.addAll(List.of(kind, this.antennaPowers, this.antennaGroups, utility));
    this.hash = identity.hashCode();
  }

  /** The paper's scenario, with what it leaves open filled in. */
  public static Scenario defaults() {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    Arrays.stream(Parameter.values()).forEach(each -> values.put(each, each.defaultValue()));
    return new Scenario(values, LOGISTIC, List.of(), List.of(), Utility.THROUGHPUT);
  }

  /**
   * A copy with one value changed, given in its {@link Quantity#unit}. Setting a harvester's
   * parameter also picks that kind of harvester, and one limit for every antenna replaces a list.
   */
  public Scenario with(Parameter parameter, double value) {
    Map<Parameter, Double> changed = new EnumMap<>(values);
    changed.put(parameter, parameter.checked(value));
    Harvester formula = parameter.isLogistic() ? LOGISTIC : LINEAR;
    return new Scenario(
        changed,
        parameter.isHarvester() ? formula : kind,
        parameter == ANTENNA_POWER ? List.of() : antennaPowers,
        antennaGroups,
        utility);
  }

  /** A copy in which every user has this harvester. */
  public Scenario withHarvester(Harvester harvester) {
    if (harvester instanceof Harvester.Logistic curve) {
      return with(HARVESTER_M, curve.saturation())
          .with(HARVESTER_A, curve.steepness())
          .with(HARVESTER_B, curve.threshold());
    }
    return harvester instanceof Harvester.Linear line
        ? with(HARVESTER_EFFICIENCY, line.efficiency())
        : new Scenario(values, harvester, antennaPowers, antennaGroups, utility);
  }

  /** A copy in which each antenna has a limit of its own, in watts. */
  public Scenario withAntennaPowers(List<Double> watts) {
    watts.forEach(ANTENNA_POWER::checked);
    return new Scenario(
        with(ANTENNA_POWER, Double.NaN).values, kind, watts, antennaGroups, utility);
  }

  public Scenario withAntennaGroups(List<AntennaGroup> groups) {
    return new Scenario(values, kind, antennaPowers, groups, utility);
  }

  public Scenario withUtility(Utility other) {
    return new Scenario(values, kind, antennaPowers, antennaGroups, other);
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
    try {
      // A problem knows which limits fit its antennas, and which values its utility allows.
      RandomNetwork.withoutUsers(this).addUser(placeholder()).build();
    } catch (InvalidProblemException e) {
      throw new ScenarioException(e.field(), e.reason());
    }
    return this;
  }

  private User placeholder() {
    ComplexMatrix downlink = ComplexMatrix.of(new double[count(STATION_ANTENNAS)][1]);
    return User.builder(downlink, ComplexMatrix.of(new double[1][1])).harvester(LINEAR).build();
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

  /** False for the parameters of another kind of harvester, and for a limit that is not set. */
  public boolean uses(Parameter parameter) {
    if (parameter.isHarvester()) {
      return kind.equals(parameter.isLogistic() ? LOGISTIC : LINEAR);
    }
    boolean isLimit = parameter == ANTENNA_POWER || parameter.isTransmitter();
    return !isLimit || get(parameter) > 0;
  }

  /** The first of the values that restrict the station's beams, if one is set. */
  public Optional<Parameter> beamLimit() {
    return values.keySet().stream().filter(each -> each.isTransmitter() && uses(each)).findFirst();
  }

  public Harvester harvester() {
    if (hasTable()) {
      return kind;
    }
    return uses(HARVESTER_EFFICIENCY)
        ? new Harvester.Linear(get(HARVESTER_EFFICIENCY))
        : new Harvester.Logistic(get(HARVESTER_M), get(HARVESTER_A), get(HARVESTER_B));
  }

  public boolean hasTable() {
    return kind instanceof Harvester.Table;
  }

  /** In watts; empty unless each antenna was given a limit of its own. */
  public List<Double> antennaPowers() {
    return antennaPowers;
  }

  public List<AntennaGroup> antennaGroups() {
    return antennaGroups;
  }

  public Utility utility() {
    return utility;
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
    return RandomNetwork.draw(this, KeyedRandom.of(seed).at(index));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scenario that && hash == that.hash && identity.equals(that.identity);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return values + " " + List.of(harvester(), antennaPowers, antennaGroups, utility);
  }
}
