package wpcn;

import org.jspecify.annotations.Nullable;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.ErrorRadius;

/** One wireless powered device: its channel estimates, their errors and its hardware. Immutable. */
public final class User {
  private final ComplexMatrix downlink;
  private final ComplexMatrix uplink;
  private final boolean hasUplink;
  private final Harvester harvester;
  private final double circuitPower;
  private final double amplifierEfficiency;
  private final double weight;
  final ErrorRadius downlinkRadius;
  final ErrorRadius uplinkRadius;

  private User(Builder builder) {
    downlink = builder.downlink;
    hasUplink = builder.uplink != null;
    int antennas = downlink.columns();
    uplink =
        builder.uplink != null
            ? builder.uplink
            : new ComplexMatrix(antennas, 1, new double[2 * antennas]);
    harvester = Checks.given("harvester", builder.harvester);
    circuitPower = builder.circuitPower;
    amplifierEfficiency = builder.amplifierEfficiency;
    weight = builder.weight;
    downlinkRadius = builder.downlinkRadius;
    uplinkRadius = builder.uplinkRadius;
  }

  /**
   * Starts a user from its channel estimates: amplitudes, with path loss included.
   *
   * @param downlink Ĝ, station antennas × user antennas; the user receives Ĝᴴx
   * @param uplink Ĥ, user antennas × receiver antennas; the receiver gets Ĥᴴx
   * @return a builder that still needs a harvester
   */
  public static Builder builder(ComplexMatrix downlink, ComplexMatrix uplink) {
    return new Builder(Checks.given("downlink", downlink), Checks.given("uplink", uplink));
  }

  /**
   * Starts a user with no uplink, for {@link Utility#HARVESTED_POWER}.
   *
   * @param downlink Ĝ, station antennas × user antennas; the user receives Ĝᴴx
   * @return a builder that still needs a harvester
   */
  public static Builder builder(ComplexMatrix downlink) {
    return new Builder(Checks.given("downlink", downlink), null);
  }

  /** {@return a builder that starts from this user} */
  public Builder toBuilder() {
    return toBuilder(downlink, hasUplink ? uplink : null);
  }

  /**
   * {@return a builder that starts from this user, but with other channels} Radii that were given
   * stay fixed, and those from csiError follow the new channels.
   *
   * @param downlink Ĝ, station antennas × user antennas
   * @param uplink Ĥ, user antennas × receiver antennas, or null for none
   */
  public Builder toBuilder(ComplexMatrix downlink, @Nullable ComplexMatrix uplink) {
    Builder builder = new Builder(Checks.given("downlink", downlink), uplink);
    builder.downlinkRadius = downlinkRadius;
    builder.uplinkRadius = uplinkRadius;
    return builder
        .harvester(harvester)
        .circuitPower(circuitPower)
        .amplifierEfficiency(amplifierEfficiency)
        .weight(weight);
  }

  /** {@return Ĝ, station antennas × user antennas} */
  public ComplexMatrix downlink() {
    return downlink;
  }

  /** {@return whether the user was given an uplink} */
  public boolean hasUplink() {
    return hasUplink;
  }

  /** {@return Ĥ, user antennas × receiver antennas; one column of zeros if there is no uplink} */
  public ComplexMatrix uplink() {
    return uplink;
  }

  /** {@return the harvester} */
  public Harvester harvester() {
    return harvester;
  }

  /** {@return the power that the circuit draws all through the slot, in watts} */
  public double circuitPower() {
    return circuitPower;
  }

  /** {@return the share of the power drawn for sending that is radiated} */
  public double amplifierEfficiency() {
    return amplifierEfficiency;
  }

  /** {@return the weight in the objective} */
  public double weight() {
    return weight;
  }

  /** {@return υ, the radius of the downlink's error ball in the Frobenius norm} */
  public double downlinkError() {
    return radius(downlinkRadius, downlink);
  }

  /** {@return ρ, the radius of the uplink's error ball in the spectral norm} */
  public double uplinkError() {
    return radius(uplinkRadius, uplink);
  }

  private static double radius(ErrorRadius radius, ComplexMatrix channel) {
    if (!radius.relative()) {
      return radius.size();
    }
    double[] values = new double[Math.min(channel.rows(), channel.columns())];
    Kernels.java().singularValues(channel.rows(), channel.columns(), channel.entries, values);
    return radius.around(values[0]);
  }

  /** Collects a user's values. Each method checks its own and returns this builder. */
  public static final class Builder {
    private final ComplexMatrix downlink;
    private final @Nullable ComplexMatrix uplink;
    private @Nullable Harvester harvester;
    private double circuitPower;
    private double amplifierEfficiency = 1;
    private double weight = 1;
    private ErrorRadius downlinkRadius = ErrorRadius.NONE;
    private ErrorRadius uplinkRadius = ErrorRadius.NONE;

    private Builder(ComplexMatrix downlink, @Nullable ComplexMatrix uplink) {
      Checks.entries("downlink", downlink.entries);
      Checks.atMost("downlink", downlink.rows(), Problem.MAX_ANTENNAS, "rows");
      Checks.atMost("downlink", downlink.columns(), Problem.MAX_USER_ANTENNAS, "columns");
      if (uplink != null) {
        checkUplink(downlink, uplink);
      }
      this.downlink = downlink;
      this.uplink = uplink;
    }

    private static void checkUplink(ComplexMatrix downlink, ComplexMatrix uplink) {
      Checks.entries("uplink", uplink.entries);
      Checks.atMost("uplink", uplink.columns(), Problem.MAX_ANTENNAS, "columns");
      if (uplink.rows() != downlink.columns()) {
        throw new InvalidProblemException(
            "uplink",
            "has "
                + uplink.rows()
                + " rows, but downlink has "
                + downlink.columns()
                + " columns; both count the user's antennas");
      }
    }

    /** Sets the harvester. Required. */
    public Builder harvester(Harvester value) {
      harvester = value;
      return this;
    }

    /** Sets the power that the circuit draws all through the slot, in watts. By default 0. */
    public Builder circuitPower(double watts) {
      circuitPower = Checks.nonNegative("circuitPower", watts);
      return this;
    }

    /** Sets the amplifier's efficiency, above 0 and at most 1. By default 1. */
    public Builder amplifierEfficiency(double fraction) {
      amplifierEfficiency = Checks.efficiency("amplifierEfficiency", fraction);
      return this;
    }

    /** Sets the weight in the objective, above 0. By default 1. */
    public Builder weight(double value) {
      weight = Checks.positive("weight", value);
      return this;
    }

    /**
     * Sets both radii from the paper's σ_est²: each is σ_est times its channel's largest singular
     * value, and follows the channel in a {@link SlotSolver}. By default there is no error.
     */
    public Builder csiError(double variance) {
      downlinkRadius = new ErrorRadius(Math.sqrt(Checks.nonNegative("csiError", variance)), true);
      uplinkRadius = downlinkRadius;
      return this;
    }

    /** Sets υ, the downlink's error radius, in place of any set before. */
    public Builder downlinkError(double radius) {
      downlinkRadius = new ErrorRadius(Checks.nonNegative("downlinkError", radius), false);
      return this;
    }

    /** Sets ρ, the uplink's error radius, in place of any set before. */
    public Builder uplinkError(double radius) {
      uplinkRadius = new ErrorRadius(Checks.nonNegative("uplinkError", radius), false);
      return this;
    }

    /** {@return the user} */
    public User build() {
      return new User(this);
    }
  }
}
