package wpcn;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One slot of a network: the station, the users and the objective. Immutable. */
public final class Problem {
  /** The most users in a problem. */
  public static final int MAX_USERS = 1024;

  /** The most antennas at the power station, and at the receiver. */
  public static final int MAX_ANTENNAS = 1024;

  /** The most antennas at one user. */
  public static final int MAX_USER_ANTENNAS = 64;

  private final Objective objective;
  private final double maxPower;
  private final double noisePower;
  private final double slot;
  private final OptionalDouble tau0;
  private final List<User> users;

  private Problem(Builder builder) {
    objective = builder.objective;
    maxPower = Checks.given("maxPower", builder.maxPower);
    noisePower = Checks.given("noisePower", builder.noisePower);
    slot = builder.slot;
    tau0 = builder.tau0;
    users = List.copyOf(builder.users);
    if (tau0.isPresent() && tau0.getAsDouble() >= slot) {
      throw new InvalidProblemException(
          "tau0", "must be shorter than the slot of " + slot + " s, but is " + tau0.getAsDouble());
    }
    if (users.isEmpty()) {
      throw new InvalidProblemException("users", "must hold at least one user");
    }
    Checks.atMost("users", users.size(), MAX_USERS, "users");
    User first = users.get(0);
    for (int k = 1; k < users.size(); k++) {
      requireSame(k, "downlink", "rows", users.get(k).downlink().rows(), first.downlink().rows());
      requireSame(
          k, "uplink", "columns", users.get(k).uplink().columns(), first.uplink().columns());
    }
  }

  private static void requireSame(int user, String link, String axis, int count, int expected) {
    if (count != expected) {
      throw new InvalidProblemException(
          "users[" + user + "]." + link,
          "has " + count + " " + axis + ", but users[0]." + link + " has " + expected);
    }
  }

  /** {@return a builder that needs the two powers and at least one user} */
  public static Builder builder() {
    return new Builder();
  }

  /** {@return a builder that starts from this problem} */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.tau0 = tau0;
    return builder
        .objective(objective)
        .maxPower(maxPower)
        .noisePower(noisePower)
        .slot(slot)
        .users(users);
  }

  /** {@return what to maximise} */
  public Objective objective() {
    return objective;
  }

  /** {@return the station's power limit, in watts} */
  public double maxPower() {
    return maxPower;
  }

  /** {@return the noise power at each receiver antenna, in watts} */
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
    private @Nullable Double maxPower;
    private @Nullable Double noisePower;
    private double slot = 1;
    private OptionalDouble tau0 = OptionalDouble.empty();
    private List<User> users = new ArrayList<>();

    private Builder() {}

    /** Sets what to maximise. By default the sum. */
    public Builder objective(Objective value) {
      objective = Checks.given("objective", value);
      return this;
    }

    /** Sets the station's power limit, in watts. Required. */
    public Builder maxPower(double watts) {
      maxPower = Checks.positive("maxPower", watts);
      return this;
    }

    /** Sets the noise power at each receiver antenna, in watts. Required. */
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

    /** {@return the problem, once its parts are seen to fit together} */
    public Problem build() {
      return new Problem(this);
    }
  }
}
