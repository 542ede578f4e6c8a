package wpcn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One slot of a network: the station, the users and the objective. Immutable. */
public final class Problem {
  /** The most users in a problem. */
  public static final int MAX_USERS = 1024;

  /** The most antennas at the power station, and at the receiver. */
  public static final int MAX_ANTENNAS = 1024;

  /** The most antennas at one user. */
  public static final int MAX_USER_ANTENNAS = 64;

  /** The most antenna groups in a problem. */
  public static final int MAX_ANTENNA_GROUPS = 1024;

  /** The most bits of a phase shifter. */
  public static final int MAX_PHASE_BITS = 16;

  private final Objective objective;
  private final boolean minPower;
  private final OptionalInt maxBeams;
  private final boolean phaseOnly;
  private final OptionalInt phaseBits;
  private final Utility utility;
  private final List<Double> antennaPower;
  private final List<AntennaGroup> antennaGroups;
  private final double maxPower;
  private final double noisePower;
  private final double slot;
  private final OptionalDouble tau0;
  private final List<User> users;

  private Problem(Builder builder) {
    objective = builder.objective;
    maxPower = Checks.given("maxPower", builder.maxPower);
    Utility implied = builder.minPower ? Utility.HARVESTED_POWER : Utility.THROUGHPUT;
    utility = builder.utility != null ? builder.utility : implied;
    boolean charging = utility == Utility.HARVESTED_POWER;
    noisePower =
        charging && builder.noisePower == null
            ? Double.NaN
            : Checks.given("noisePower", builder.noisePower);
    slot = builder.slot;
    tau0 = builder.tau0;
    users = List.copyOf(builder.users);
    if (tau0.isPresent() && charging) {
      throw new InvalidProblemException(
          "tau0", "has no meaning for the utility harvested-power, which charges all the time");
    }
    if (tau0.isPresent() && tau0.getAsDouble() >= slot) {
      throw new InvalidProblemException(
          "tau0", "must be shorter than the slot of " + slot + " s, but is " + tau0.getAsDouble());
    }
    if (users.isEmpty()) {
      throw new InvalidProblemException("users", "must hold at least one user");
    }
    Checks.atMost("users", users.size(), MAX_USERS, "users");
    User first = users.get(0);
    int antennas = first.downlink().rows();
    for (int k = 0; k < users.size(); k++) {
      requireSame(k, "downlink", "rows", users.get(k).downlink().rows(), antennas);
      if (!charging) {
        requireUplink(k, users.get(k), first);
      }
    }
    antennaPower =
        builder.everyAntenna != null
            ? Collections.nCopies(antennas, builder.everyAntenna)
            : builder.antennaPower;
    antennaGroups = builder.antennaGroups;
    requireLimitsFit(antennas);
    minPower = builder.minPower;
    maxBeams = builder.maxBeams;
    phaseBits = builder.phaseBits;
    phaseOnly = phaseBits.isPresent() || Boolean.TRUE.equals(builder.phaseOnly);
    requireOneTransmitter(builder);
    if (minPower && !charging) {
      throw new InvalidProblemException(
          "objective",
          "min-power is offered only for the utility harvested-power, not for throughput");
    }
  }

  private void requireOneTransmitter(Builder builder) {
    if (phaseBits.isPresent() && Boolean.FALSE.equals(builder.phaseOnly)) {
      throw new InvalidProblemException(
          "phaseOnly", "is false, but phaseBits is for phase shifters");
    }
    if (phaseOnly && maxBeams.orElse(1) > 1) {
      throw new InvalidProblemException(
          "maxBeams",
          "is "
              + maxBeams.getAsInt()
              + ", but "
              + (phaseBits.isPresent() ? "phaseBits" : "phaseOnly")
              + " sends one beam");
    }
  }

  private static void requireUplink(int k, User user, User first) {
    if (!user.hasUplink()) {
      throw new InvalidProblemException(
          "users[" + k + "].uplink", "is missing; only the utility harvested-power needs none");
    }
    requireSame(k, "uplink", "columns", user.uplink().columns(), first.uplink().columns());
  }

  private void requireLimitsFit(int antennas) {
    if (!antennaPower.isEmpty() && antennaPower.size() != antennas) {
      throw new InvalidProblemException(
          "antennaPower",
          "has " + antennaPower.size() + " powers, but the station has " + antennas + " antennas");
    }
    for (int g = 0; g < antennaGroups.size(); g++) {
      int last = Collections.max(antennaGroups.get(g).antennas());
      if (last >= antennas) {
        throw new InvalidProblemException(
            "antennaGroups[" + g + "].antennas",
            "holds antenna " + last + ", but the station's antennas are 0 to " + (antennas - 1));
      }
    }
  }

  private static void requireSame(int user, String link, String axis, int count, int expected) {
    if (count != expected) {
      throw new InvalidProblemException(
          "users[" + user + "]." + link,
          "has " + count + " " + axis + ", but users[0]." + link + " has " + expected);
    }
  }

  /** {@return a builder that needs maxPower, at least one user and, for throughput, noisePower} */
  public static Builder builder() {
    return new Builder();
  }

  /** {@return a builder that starts from this problem} */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.tau0 = tau0;
    builder.noisePower = Double.isNaN(noisePower) ? null : noisePower;
    builder.antennaPower = antennaPower;
    builder.antennaGroups = antennaGroups;
    builder.objective = objective;
    builder.minPower = minPower;
    builder.maxBeams = maxBeams;
    builder.phaseOnly = (phaseOnly && phaseBits.isEmpty()) ? true : null;
    builder.phaseBits = phaseBits;
    return builder.maxPower(maxPower).utility(utility).slot(slot).users(users);
  }

  /**
   * {@return what to maximise, unless the problem asks for the {@linkplain #minPower least power}}
   */
  public Objective objective() {
    return objective;
  }

  /** {@return whether the objective is min-power: the least total power that runs every circuit} */
  public boolean minPower() {
    return minPower;
  }

  /** {@return the most beams that the station can send at once, if that was given} */
  public OptionalInt maxBeams() {
    return maxBeams;
  }

  /**
   * {@return whether the station sends one beam with fixed amplitudes, as it does with phaseBits}
   */
  public boolean phaseOnly() {
    return phaseOnly;
  }

  /** {@return the bits of each phase shifter, or empty if any phase can be set} */
  public OptionalInt phaseBits() {
    return phaseBits;
  }

  /** {@return whether the objective is in throughput or in harvested power} */
  public Utility utility() {
    return utility;
  }

  /** {@return the most that each antenna may radiate, in watts; empty if there is no such limit} */
  public List<Double> antennaPower() {
    return antennaPower;
  }

  /** {@return the limits on groups of antennas} */
  public List<AntennaGroup> antennaGroups() {
    return antennaGroups;
  }

  /** {@return the limit on the station's total power, in watts} */
  public double maxPower() {
    return maxPower;
  }

  /** {@return the noise power at each receiver antenna, in watts; NaN if it was left out} */
  public double noisePower() {
    return noisePower;
  }

  /** {@return the length of the slot, in seconds} */
  public double slot() {
    return slot;
  }

  /** {@return the harvest time τ0 in seconds, or empty if the solver chooses it} */
  public OptionalDouble tau0() {
    return tau0;
  }

  /** {@return the users, in the order that results keep} */
  public List<User> users() {
    return users;
  }

  /** Collects a problem's values. Each method checks its own and returns this builder. */
  public static final class Builder {
    private Objective objective = Objective.MAX_SUM;
    private boolean minPower;
    private OptionalInt maxBeams = OptionalInt.empty();
    private @Nullable Boolean phaseOnly;
    private OptionalInt phaseBits = OptionalInt.empty();
    private @Nullable Utility utility;
    private @Nullable Double everyAntenna;
    private List<Double> antennaPower = List.of();
    private List<AntennaGroup> antennaGroups = List.of();
    private @Nullable Double maxPower;
    private @Nullable Double noisePower;
    private double slot = 1;
    private OptionalDouble tau0 = OptionalDouble.empty();
    private List<User> users = new ArrayList<>();

    private Builder() {}

    /** Sets what to maximise. By default the sum. */
    public Builder objective(Objective value) {
      objective = Checks.given("objective", value);
      minPower = false;
      return this;
    }

    /**
     * Asks for the least total power at which every user harvests its circuit's power, in place of
     * an {@link #objective}. It implies the utility harvested power, and all limits still hold.
     */
    public Builder minPower() {
      minPower = true;
      return this;
    }

    /** Limits the rank of V, as so many RF chains do. By default there is no limit. */
    public Builder maxBeams(int count) {
      maxBeams = OptionalInt.of(Checks.fromOne("maxBeams", count, MAX_ANTENNAS));
      return this;
    }

    /**
     * Sets whether the station has phase shifters only. It then sends one beam, whose antennas'
     * powers are equal, or in proportion to antennaPower, and are scaled together to meet every
     * limit.
     */
    public Builder phaseOnly(boolean value) {
      phaseOnly = value;
      return this;
    }

    /** Likewise, with phases that differ by multiples of 2π / 2^bits. From 1 to 16. */
    public Builder phaseBits(int bits) {
      phaseBits = OptionalInt.of(Checks.fromOne("phaseBits", bits, MAX_PHASE_BITS));
      return this;
    }

    /** Lets the station send any V, as it does by default. */
    public Builder anyBeams() {
      maxBeams = OptionalInt.empty();
      phaseOnly = null;
      phaseBits = OptionalInt.empty();
      return this;
    }

    /** Sets the limit on the station's total power, in watts. Required. */
    public Builder maxPower(double watts) {
      maxPower = Checks.positive("maxPower", watts);
      return this;
    }

    /** Sets whether the objective is in throughput, as by default, or in harvested power. */
    public Builder utility(Utility value) {
      utility = Checks.given("utility", value);
      return this;
    }

    /** Limits every antenna to the same power, in watts. By default there is no limit. */
    public Builder antennaPower(double watts) {
      everyAntenna = Checks.positive("antennaPower", watts);
      return this;
    }

    /** Gives each antenna a limit of its own, in watts. An empty list removes the limits. */
    public Builder antennaPower(List<Double> watts) {
      for (int i = 0; i < Checks.given("antennaPower", watts).size(); i++) {
        String field = "antennaPower[" + i + "]";
        Checks.positive(field, Checks.given(field, watts.get(i)));
      }
      antennaPower = List.copyOf(watts);
      everyAntenna = null;
      return this;
    }

    /** Replaces the limits on groups of antennas. Groups may overlap. */
    public Builder antennaGroups(List<AntennaGroup> groups) {
      int count = Checks.given("antennaGroups", groups).size();
      Checks.atMost("antennaGroups", count, MAX_ANTENNA_GROUPS, "groups");
      antennaGroups = List.copyOf(groups);
      return this;
    }

    /** Sets the noise power at each receiver antenna, in watts. Required for throughput. */
    public Builder noisePower(double watts) {
      noisePower = Checks.positive("noisePower", watts);
      return this;
    }

    /** Sets the length of the slot, in seconds. By default 1. */
    public Builder slot(double seconds) {
      slot = Checks.positive("slot", seconds);
      return this;
    }

    /** Fixes the harvest time τ0, in seconds, above 0 and shorter than the slot. */
    public Builder tau0(double seconds) {
      tau0 = OptionalDouble.of(Checks.positive("tau0", seconds));
      return this;
    }

    /** Lets the solver choose τ0, as it does by default. */
    public Builder freeTau0() {
      tau0 = OptionalDouble.empty();
      return this;
    }

    /** Adds a user after the others. */
    public Builder addUser(User user) {
      users.add(Checks.given("users", user));
      return this;
    }

    /** Replaces all the users. */
    public Builder users(List<User> value) {
      users = new ArrayList<>(value);
      return this;
    }

    /** {@return the problem, after checking that its parts fit together} */
    public Problem build() {
      return new Problem(this);
    }
  }
}
