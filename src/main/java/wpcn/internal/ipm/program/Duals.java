package wpcn.internal.ipm.program;

import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.PowerLimits;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;

/**
 * Lagrange multipliers, and the bound that they prove. It holds for any non-negative multipliers,
 * so it is valid at every iterate, converged or not:
 *
 * <pre>
 * send   = max_k max_p  ς_k r_k(p) − β_k p
 * power  = max(0, λ_max(Σ π_k G_k G_kᴴ − D)) + Σ d_l p_l
 * charge = power + Σ_k max_y  β_k y − π_k f_k(y)
 * bound  = max_τ0  (1 − τ0) send + τ0 charge − Σ β_k P_c
 * </pre>
 *
 * <p>D is diagonal, and sums the d_l of each antenna's power limits. When the utility is harvested
 * power, nobody sends, τ0 = 1, and the last term is Σ (β_k − ς_k) P_c with β_k ≥ ς_k.
 */
public final class Duals {
  /** Added to a bound, as a share of its terms' sizes, to cover their rounding errors. */
  public static final double ROUNDING = 1e-11;

  /** β_k, for harvested energy. */
  public double[] energy = new double[0];

  /** π_k, for received energy. */
  public double[] input = new double[0];

  /** ς_k, for utility: w_k under max-sum, and with Σ ς_k w_k = 1 under max-min. */
  public double[] rate = new double[0];

  /** d_l, for the power limits. */
  public double[] limit = new double[0];

  private int limits;

  /** The multiplier of the total power: at least λ_max, for some G_k in the error balls. */
  public double totalPower;

  /** The term "power" of the bound, and the limits' part of it. */
  public double power;

  public double ofLimits;

  /** Whether the beams were held, so that D ⪰ Γ was not proven for all directions. */
  public boolean local;

  /**
   * The G_k side by side, if a proof needs them and they are not the worst channels of the beams.
   * Otherwise there are no entries.
   */
  public int channelEntries;

  public double[] channels = new double[0];

  /** How much of the last {@link #bound} was the allowance for rounding. */
  public double allowance;

  /** About how much lower a plan's value is, likewise for the rounding of received powers. */
  public double valueAllowance;

  public void resize(int users, int limitCount) {
    limits = limitCount;
    channelEntries = 0;
    limit = Matrices.atLeast(limit, limitCount);
    reserve(users);
  }

  void reserve(int users) {
    energy = Matrices.atLeast(energy, users);
    input = Matrices.atLeast(input, users);
    rate = Matrices.atLeast(rate, users);
  }

  public void copyFrom(Duals other, int users) {
    resize(users, other.limits);
    System.arraycopy(other.limit, 0, limit, 0, limits);
    System.arraycopy(other.energy, 0, energy, 0, users);
    System.arraycopy(other.input, 0, input, 0, users);
    System.arraycopy(other.rate, 0, rate, 0, users);
    totalPower = other.totalPower;
    power = other.power;
    ofLimits = other.ofLimits;
    local = other.local;
    setChannels(other.channels, other.channelEntries);
    allowance = other.allowance;
    valueAllowance = other.valueAllowance;
  }

  public void setChannels(double[] entries, int count) {
    channelEntries = count;
    channels = Matrices.atLeast(channels, count);
    System.arraycopy(entries, 0, channels, 0, count);
  }

  /** Completes the multipliers, given at least the largest eigenvalue of Γ − D. */
  public void setPower(double eigenvalue, PowerLimits powerLimits) {
    totalPower = Math.max(0, eigenvalue);
    ofLimits = 0;
    for (int l = 0; l < limits; l++) {
      ofLimits += limit[l] * powerLimits.share(l);
    }
    power = totalPower + ofLimits;
  }

  /** The term "power" if it holds for any beams, and otherwise +∞. */
  public double provenPower() {
    return local ? Double.POSITIVE_INFINITY : power;
  }

  /** As {@link #bound} for a convex program, if that holds for any beams, and otherwise +∞. */
  public double provenBound(Program program, double[] outputs) {
    return local ? Double.POSITIVE_INFINITY : bound(program, outputs);
  }

  /** Whether there is a multiplier for each of these limits. */
  public boolean fits(PowerLimits powerLimits) {
    return limits == powerLimits.count;
  }

  /** What the circuits cost. */
  public double circuits(ServedUsers served) {
    double sum = 0;
    for (int k = 0; k < served.count; k++) {
      sum += (served.charging ? energy[k] - rate[k] : energy[k]) * served.users[k].circuit;
    }
    return sum;
  }

  /** The term "send" of the bound, with every β_k multiplied by a factor. */
  public double send(ServedUsers served, double factor) {
    double send = 0;
    for (int k = 0; k < served.count; k++) {
      ScaledUser user = served.users[k];
      if (user.sends()) {
        send = Math.max(send, rate[k] * user.uplink.surplus(factor * energy[k] / rate[k]));
      }
    }
    return send;
  }

  /**
   * The bound on the program's optimum; −∞ if the multipliers prove that it is infeasible.
   *
   * @param around where to linearise exact curves, whose bound is then only local
   */
  public double bound(Program program, double[] around) {
    ServedUsers served = program.served;
    double charge = power;
    double size = power;
    double demand = 0;
    valueAllowance = 0;
    for (int k = 0; k < served.count; k++) {
      InputCurve curve = program.curves[k];
      double profit = curve.profit(energy[k], input[k], around[k]);
      charge += profit;
      size += Math.abs(profit) + energy[k] * around[k];
      demand += input[k] * curve.leastInput;
      valueAllowance += input[k] * served.users[k].allowance;
    }
    if (demand > power * (1 + ROUNDING)) {
      return Double.NEGATIVE_INFINITY;
    }
    double send = send(served, 1);
    double time = served.longestHarvestTime();
    if (!served.isHarvestTimeFixed() && send > charge) {
      time = program.harvestTimeFloor();
    }
    allowance = ROUNDING * (size + send);
    double bound = (1 - time) * send + time * charge - circuits(served) + allowance;
    valueAllowance *= time;
    return Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound;
  }
}
