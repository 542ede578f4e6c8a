package wpcn.internal.model;

import wpcn.internal.linalg.Matrices;

/** Beams and times in the solver's units. The precoders follow from them by water-filling. */
public final class Plan {
  /** The objective on the true model, or −∞ if the plan is empty or infeasible. */
  public double value = Double.NEGATIVE_INFINITY;

  public int order;
  public int beamCount;

  /** Falling, as shares of the station's power. Only power limits keep their sum below 1. */
  public double[] powers = new double[0];

  /** Orthonormal columns, order × beamCount. */
  public double[] beams = new double[0];

  public double harvestTime;
  public int userCount;
  public double[] times = new double[0];

  /** h_k(V), once the plan has been evaluated. */
  public double[] received = new double[0];

  public boolean isFeasible() {
    return value >= 0;
  }

  public double totalPower() {
    double sum = 0;
    for (int j = 0; j < beamCount; j++) {
      sum += powers[j];
    }
    return sum;
  }

  public void clear() {
    value = Double.NEGATIVE_INFINITY;
  }

  /** How many beams to make room for, so that a later solve with a few more allocates nothing. */
  public static int roomFor(int count, int dimension) {
    return Math.min(dimension, count + count / 2 + 6);
  }

  public void resize(int dimension, int count, int users) {
    order = dimension;
    beamCount = count;
    userCount = users;
    if (powers.length < count || beams.length < 2 * dimension * count) {
      powers = Matrices.atLeast(powers, roomFor(count, dimension));
      beams = Matrices.atLeast(beams, 2 * dimension * roomFor(count, dimension));
    }
    times = Matrices.atLeast(times, users);
    received = Matrices.atLeast(received, users);
  }

  /** Takes another plan's beams, and keeps its own times. */
  public void copyBeamsFrom(Plan other) {
    resize(other.order, other.beamCount, userCount);
    System.arraycopy(other.beams, 0, beams, 0, 2 * order * beamCount);
    System.arraycopy(other.powers, 0, powers, 0, beamCount);
  }

  public void copyFrom(Plan other) {
    userCount = other.userCount;
    copyBeamsFrom(other);
    value = other.value;
    harvestTime = other.harvestTime;
    System.arraycopy(other.times, 0, times, 0, userCount);
    System.arraycopy(other.received, 0, received, 0, userCount);
  }

  /** Becomes the other plan if that is better. */
  public void keepBetter(Plan other) {
    if (other.value > value) {
      copyFrom(other);
    }
  }

  /**
   * A common phase changes nothing, so each beam's is chosen to give its first entry the phase 0.
   */
  public static void turnToFirstEntry(int length, int count, double[] beams) {
    for (int j = 0, first = 0; j < count; j++, first += 2 * length) {
      double size = Math.hypot(beams[first], beams[first + 1]);
      double cosine = size > 0 ? beams[first] / size : 1;
      double sine = size > 0 ? beams[first + 1] / size : 0;
      for (int at = first; at < first + 2 * length; at += 2) {
        double re = beams[at] * cosine + beams[at + 1] * sine;
        beams[at + 1] = at == first ? 0 : beams[at + 1] * cosine - beams[at] * sine;
        beams[at] = re;
      }
    }
  }
}
