package wpcn.internal.ipm.constraints;

import wpcn.internal.ipm.program.InputCurve;
import wpcn.internal.model.ScaledUser;

/**
 * One user's unknowns z and τ, its rows, and their elimination from the Newton system.
 *
 * <p>What is left of the user is a quadratic form in four shared quantities: H, the change in h(W)
 * − τ0 f at fixed z; T = Δτ0; N = Δν; and the multiplier of time K. Row weights λ/s span many
 * orders of magnitude, so each Schur complement is written as a sum of products, in which nothing
 * cancels.
 */
public final class UserBlock {
  /** z − P_c ≥ 0. */
  public static final int ENERGY = 0;

  /** τ ≥ 0. */
  public static final int TIME = 1;

  /** z − l τ0 ≥ 0. */
  public static final int LOWER = 2;

  /** u τ0 − z ≥ 0. */
  public static final int UPPER = 3;

  /** R/w − ν ≥ 0, under max-min. */
  public static final int RATE = 4;

  /** h(W) − τ0 f(z/τ0) ≥ 0. A table has one such row for each of its lines. */
  public static final int CONE = 5;

  /** A step that would leave less than this share of r′ is damped, since r′ must stay positive. */
  private static final double LEAST_SLOPE_KEPT = 0.35;

  public final ReceivedPower received = new ReceivedPower();
  public ScaledUser user = new ScaledUser();
  public InputCurve curve = new InputCurve();
  private final Rows rows;

  /** This user's first row. */
  public int row;

  /** In use if the curve has several lines. */
  private final TableRows table;

  private boolean folded;

  /** The cone's weight λ/s, and its derivatives in −z and τ0. */
  private double coneWeight;

  private double coneSlope;
  private double coneByHarvestTime;

  private boolean maxMin;
  private boolean sends;
  private boolean earns;

  /** y = z/τ0. */
  double output;

  /**
   * The sending power p at which the rate's derivatives are taken. It is a dual variable, tied to
   * the primal ones by the equation z − P_c = pτ. The plain ratio would swing wildly for users
   * whose energy and time both go to 0, and with it the multipliers and the bound.
   */
  private double power;

  private double powerStep;

  /** What the next step must remove from z − P_c − pτ. */
  private double mismatch;

  /** One over the water level's total, m/r′. */
  private double overLevel;

  /** The user's term of the objective, wR or R/w, with its derivatives in z and τ. */
  public double utility;

  public double utilityByEnergy;
  double utilityByTime;
  private double utilityBend;

  /** The value of the cone's row. */
  public double surplus;

  /** The pivots' reciprocals, and how τ and z couple to the rest. */
  private double overTimePivot;

  private double timeZ;
  private double timeN;
  private double overEnergyPivot;
  private double energyH;
  private double energyT;
  private double energyN;
  private double energyK;
  private double timeRhs;
  private double energyRhs;

  /** The remaining form. */
  public double formHH;

  public double formHT;
  public double formHN;
  public double formHK;
  public double formTT;
  public double formTN;
  public double formTK;
  public double formNN;
  public double formNK;
  public double formKK;

  /** The remaining right-hand side. */
  public double rhsH;

  public double rhsT;
  public double rhsN;
  public double rhsK;

  UserBlock(Rows rows) {
    this.rows = rows;
    table = new TableRows(rows);
  }

  /** Takes its rows from {@code firstRow} on, and returns the first that it leaves. */
  int bind(ScaledUser scaled, InputCurve inputCurve, boolean isMaxMin, int firstRow) {
    row = firstRow;
    folded = inputCurve.lines() > 1;
    table.bind(inputCurve.polyline, row + CONE);
    earns = scaled.earns();
    user = scaled;
    curve = inputCurve;
    sends = scaled.sends();
    maxMin = isMaxMin;
    received.omega = 0;
    power = sends ? Double.NaN : 0;
    return row + CONE + inputCurve.lines();
  }

  /** The least output that the box and the circuit allow at this τ0. */
  public double leastOutput(double harvestTime) {
    return Math.max(curve.lower, user.circuit / harvestTime);
  }

  /** Opens the rows that bound z, at an output strictly between them. */
  public void openBox(double harvestTime, double longestHarvestTime, double y) {
    rows.open(row + ENERGY, harvestTime * (y - user.circuit / harvestTime), 0);
    rows.open(row + UPPER, harvestTime * (curve.upper - y), 0);
    // At the root, the lower end of the box says no more than z ≥ P_c.
    if (curve.lower > user.circuit / longestHarvestTime) {
      rows.open(row + LOWER, harvestTime * (y - curve.lower), 0);
    }
  }

  public void centreLinearRows(double target) {
    for (int i = row; i <= row + UPPER; i++) {
      rows.multiplier[i] = rows.on[i] * target / rows.slack[i];
    }
  }

  /** Opens the cone's rows, whose complementary products are at least the target. */
  public void openCone(double harvestTime, double slack, double dual, double target) {
    if (folded) {
      table.open(harvestTime, output, slack, dual, target);
    } else {
      rows.open(row + CONE, slack, Math.max(dual, target / slack));
    }
  }

  /** π. */
  double inputDual() {
    return folded ? table.multiplier() : rows.multiplier[row + CONE];
  }

  double time() {
    return sends ? rows.slack[row + TIME] : 0;
  }

  /** The multiplier of the utility: 1 under max-sum. */
  public double utilityDual() {
    return maxMin ? rows.multiplier[row + RATE] : 1;
  }

  /** Evaluates the utility and the curve at the rows' slacks z − P_c and τ. */
  void evaluate(double harvestTime) {
    double energy = rows.slack[row + ENERGY];
    output = Math.min(curve.upper, (energy + user.circuit) / harvestTime);
    curve.evaluate(output);
    surplus = received.value - harvestTime * curve.value;
    utility = 0;
    utilityByEnergy = 0;
    utilityByTime = 0;
    utilityBend = 0;
    double scale = maxMin ? 1 / user.weight : user.weight;
    if (sends) {
      double time = rows.slack[row + TIME];
      if (Double.isNaN(power)) {
        power = energy / time;
      }
      double rate = user.uplink.rate(power);
      double slope = user.uplink.rateSlope(power);
      utility = scale * time * user.uplink.rate(energy / time);
      overLevel = slope / user.uplink.streamsOn(power);
      utilityByEnergy = scale * slope;
      utilityByTime = scale * Math.max(0, rate - power * slope);
      utilityBend = scale * slope * overLevel / time;
    } else if (earns) {
      utility = scale * (energy + user.circuit);
      utilityByEnergy = scale;
    }
  }

  /** Sets the nonlinear rows' residuals, and returns Σ λ|g − s|. */
  double updateResiduals(double harvestTime, double level) {
    double sum =
        folded
            ? table.updateResiduals(received.value, harvestTime, output)
            : rows.updateResidual(row + CONE, surplus);
    return maxMin && earns ? sum + rows.updateResidual(row + RATE, utility - level) : sum;
  }

  /** Takes the rows' new weights. */
  void aimAtOptimum() {
    if (folded) {
      table.fold();
    }
    coneWeight = folded ? table.weight : rows.weight[row + CONE];
    coneSlope = folded ? table.slope : curve.slope;
    coneByHarvestTime = folded ? table.byHarvestTime : output * curve.slope - curve.value;
    mismatch = sends ? rows.slack[row + ENERGY] - power * rows.slack[row + TIME] : 0;
  }

  /** Allows for a share of the predictor's ΔpΔτ. */
  void correct(double secondOrder) {
    mismatch -= secondOrder * powerStep * rows.slackStep[row + TIME];
  }

  /** Moves p so that r′(p), in which the dual equations are linear, takes the Newton step. */
  void advance(double length) {
    double change = length * powerStep;
    power = Math.max(0, power + change / Math.max(LEAST_SLOPE_KEPT, 1 - change * overLevel));
  }

  /** τ times the multiplier of time at which this user's τ is stationary. */
  public double timeByDual() {
    return time() * (utilityDual() * utilityByTime + rows.multiplier[row + TIME]);
  }

  /** ∂/∂τ0 of the cone's row. */
  public double coneByHarvestTime() {
    return coneByHarvestTime;
  }

  /**
   * Eliminates Δτ and then Δz. Returns false if the pivot is not positive.
   *
   * @param exact whether to keep a curve's negative curvature
   */
  public boolean eliminate(double harvestTime, boolean exact) {
    double[] weight = rows.weight;
    double rateZZ = 0;
    double rateNN = 0;
    double rateDeterminant = 0;
    overTimePivot = 0;
    timeZ = 0;
    timeN = 0;
    energyN = 0;
    if (sends) {
      // c (Δz − pΔτ)² + d Δτ² + e (u_z Δz + u_τ Δτ − Δν)²
      double c = utilityDual() * utilityBend;
      double d = weight[row + TIME];
      double e = weight[row + RATE];
      double along = utilityByTime + power * utilityByEnergy;
      overTimePivot = 1 / (c * power * power + d + e * utilityByTime * utilityByTime);
      timeZ = (e * utilityByEnergy * utilityByTime - c * power) * overTimePivot;
      timeN = -e * utilityByTime * overTimePivot;
      rateZZ = (c * d + e * (c * along * along + d * utilityByEnergy * utilityByEnergy));
      rateZZ *= overTimePivot;
      energyN = -e * (c * power * along + d * utilityByEnergy) * overTimePivot;
      rateNN = e * (c * power * power + d) * overTimePivot;
      rateDeterminant = c * d * overTimePivot * e;
    } else if (earns) {
      // e (u_z Δz − Δν)²
      rateNN = weight[row + RATE];
      energyN = -rateNN * utilityByEnergy;
      rateZZ = -energyN * utilityByEnergy;
    }
    // a (Δz − lT)² + b (Δz − uT)² + f (Δz − yT)² + h (H − f′Δz)²
    double a = weight[row + LOWER];
    double b = weight[row + UPPER];
    double f = folded ? table.bend : rows.multiplier[row + CONE] * curve.curvature / harvestTime;
    double y = folded ? table.centre : output;
    f = f < 0 && !exact ? 0 : f;
    double h = coneWeight;
    double boxZZ = a + b + f;
    double coneZZ = h * coneSlope * coneSlope;
    double floorZZ = weight[row + ENERGY];
    double pivot = rateZZ + floorZZ + boxZZ + coneZZ;
    if (!(pivot > 0)) {
      return false;
    }
    overEnergyPivot = 1 / pivot;
    energyH = -h * coneSlope;
    energyT = -(a * curve.lower + b * curve.upper + f * y);
    energyK = -timeZ;
    double boxTT = a * square(curve.lower) + b * square(curve.upper) + f * square(y);
    double boxDeterminant =
        a * b * square(curve.upper - curve.lower)
            + f * (a * square(y - curve.lower) + b * square(curve.upper - y));
    formHH = h * overEnergyPivot * (rateZZ + floorZZ + boxZZ);
    formTT = (boxTT * (rateZZ + floorZZ + coneZZ) + boxDeterminant) * overEnergyPivot;
    formTT += folded ? table.rest : 0;
    formNN = (rateNN * (floorZZ + boxZZ + coneZZ) + rateDeterminant) * overEnergyPivot;
    formHT = -energyH * overEnergyPivot * energyT;
    formHN = -energyH * overEnergyPivot * energyN;
    formHK = -energyH * overEnergyPivot * energyK;
    formTN = -energyT * overEnergyPivot * energyN;
    formTK = -energyT * overEnergyPivot * energyK;
    formNK = -timeN - energyN * overEnergyPivot * energyK;
    formKK = -overTimePivot - energyK * overEnergyPivot * energyK;
    return true;
  }

  /**
   * Reduces the right-hand side: the objective's gradient plus each row's, times its right-hand
   * side.
   */
  public void reduceRhs() {
    double[] rhs = rows.rhs;
    if (folded) {
      table.foldRhs();
    }
    double dual = maxMin ? rhs[row + RATE] : 1;
    double drift = utilityDual() * utilityBend * mismatch;
    timeRhs = dual * utilityByTime + rhs[row + TIME] + drift * power;
    energyRhs =
        dual * utilityByEnergy
            - drift
            + rhs[row + ENERGY]
            + rhs[row + LOWER]
            - rhs[row + UPPER]
            - (folded ? table.rhsZ : rhs[row + CONE] * coneSlope)
            - timeZ * timeRhs;
    double energyStep = energyRhs * overEnergyPivot;
    rhsH = (folded ? table.rhsH : rhs[row + CONE]) - energyH * energyStep;
    rhsT = rhs[row + UPPER] * curve.upper - rhs[row + LOWER] * curve.lower - energyT * energyStep;
    rhsT += folded ? table.rhsT : 0;
    rhsN = -rhs[row + RATE] - timeN * timeRhs - energyN * energyStep;
    rhsK = -overTimePivot * timeRhs - energyK * energyStep;
  }

  /** Recovers Δz and Δτ from the shared quantities, and gives each row its ∇g·Δx. */
  public void recover(double h, double t, double n, double k) {
    double energy =
        (energyRhs - energyH * h - energyT * t - energyN * n - energyK * k) * overEnergyPivot;
    double time = (timeRhs - k) * overTimePivot - timeZ * energy - timeN * n;
    powerStep = sends ? (energy - power * time + mismatch) / rows.slack[row + TIME] : 0;
    double[] step = rows.slackStep;
    step[row + ENERGY] = energy;
    step[row + TIME] = time;
    step[row + LOWER] = energy - curve.lower * t;
    step[row + UPPER] = curve.upper * t - energy;
    step[row + CONE] = h - coneSlope * energy;
    if (folded) {
      table.recover(h, energy, t);
    }
    step[row + RATE] = utilityByEnergy * energy + utilityByTime * time - n;
  }

  private static double square(double x) {
    return x * x;
  }
}
