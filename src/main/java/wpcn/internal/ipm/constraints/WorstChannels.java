package wpcn.internal.ipm.constraints;

import java.util.Arrays;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;
import wpcn.internal.model.ScaledUser;

/**
 * The users' worst channels G* side by side, so that Γ = G* diag(π) G*ᴴ need not be formed. The
 * error acts only along the beams: outside U, G* is Ĝ. Users who are not served have π = 0.
 */
public final class WorstChannels {
  private final Kernels kernels;
  private final Iterate iterate;

  /** The number m of columns. */
  public int width;

  /** Each column's served user, or −1, and that user's π. */
  public int[] owners = new int[0];

  public double[] duals = new double[0];

  private double[] whole = new double[0];
  private boolean formed;

  /** Whether no user has an error, so that G* is Ĝ. */
  public boolean exact;

  /** Uᴴ G*, r × m. */
  public double[] alongBeams = new double[0];

  private double[] lost = new double[0];

  WorstChannels(Kernels kernels, Iterate iterate) {
    this.kernels = kernels;
    this.iterate = iterate;
  }

  void evaluate() {
    int r = iterate.cone.rank;
    width = iterate.program.columns;
    owners = owners.length < width ? new int[width] : owners;
    duals = Matrices.atLeast(duals, width);
    whole = Matrices.atLeast(whole, 2 * iterate.order * width);
    alongBeams = Matrices.atLeast(alongBeams, 2 * iterate.cone.capacity * width);
    lost = Matrices.atLeast(lost, alongBeams.length);
    exact = true;
    Arrays.fill(owners, -1);
    Arrays.fill(duals, 0);
    Arrays.fill(alongBeams, 0, 2 * r * width, 0);
    for (int k = 0; k < iterate.users; k++) {
      ScaledUser user = iterate.blocks[k].user;
      exact &= user.radius == 0;
      double[] kept = iterate.blocks[k].received.kept;
      for (int c = user.firstColumn; c < user.firstColumn + user.antennas; c++) {
        owners[c] = k;
        duals[c] = iterate.multipliers[k];
        for (int j = 0, at = 2 * r * c; j < r; j++, at += 2) {
          alongBeams[at] = kept[j] * iterate.channels[at];
          alongBeams[at + 1] = kept[j] * iterate.channels[at + 1];
        }
      }
    }
    formed = false;
  }

  /** G*, n × m. It is formed when it is first asked for. */
  public double[] whole() {
    if (exact) {
      return iterate.program.channels;
    }
    if (!formed) {
      Vectors.combine(2 * iterate.cone.rank * width, iterate.channels, -1, alongBeams, lost);
      remove(lost, whole);
      formed = true;
    }
    return whole;
  }

  /** Tr ΓW. */
  public double delivered() {
    double sum = 0;
    for (int c = 0; c < width; c++) {
      sum += duals[c] * Matrices.columnPower(iterate.cone.rank, alongBeams, c, iterate.cone.values);
    }
    return sum;
  }

  /** Writes Ĝ − U A. */
  public void remove(double[] along, double[] into) {
    kernels.times(iterate.order, iterate.cone.rank, width, iterate.cone.basis, along, into);
    Vectors.combine(2 * iterate.order * width, iterate.program.channels, -1, into, into);
  }
}
