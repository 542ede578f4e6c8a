package wpcn.internal.io.channels;

import static wpcn.internal.io.channels.Direction.DOWNLINK;
import static wpcn.internal.io.channels.Direction.UPLINK;

import java.util.List;
import wpcn.ComplexMatrix;
import wpcn.ResultView;

/**
 * Turns a result's gradients in Ĝ and Ĥ into those in the entries as they are stored, back through
 * the gains, the roots, the conjugate and reciprocity. Each keeps the shape of Ĝ or Ĥ.
 */
public final class ChainRule {
  private ChainRule() {}

  /** {@return the names of the axes of each stored array, those of its cells first} */
  public static List<String> axes(ChannelSet channels) {
    return channels.links().stream().map(link -> AxisName.join(link.axes())).toList();
  }

  /** {@return the gradient in the downlink's array, which may also stand for the uplink} */
  public static ComplexMatrix downlink(ChannelSet channels, int user, int draw, ResultView result) {
    ComplexMatrix own = result.downlinkGradient(user);
    double[] sum = new double[2 * own.rows() * own.columns()];
    add(own, false, channels.scale(DOWNLINK, user, draw), sum);
    if (channels.layout().reciprocal()) {
      add(result.uplinkGradient(user), true, channels.scale(UPLINK, user, draw), sum);
    }
    return ComplexMatrix.ofInterleaved(
        own.rows(), own.columns(), inStored(channels, DOWNLINK, user, draw, sum));
  }

  /** {@return the gradient in the uplink's array; zeros if there is none} */
  public static ComplexMatrix uplink(ChannelSet channels, int user, int draw, ResultView result) {
    ComplexMatrix own = result.uplinkGradient(user);
    double[] sum = new double[2 * own.rows() * own.columns()];
    if (channels.arrays().uplink() != null) {
      add(own, false, channels.scale(UPLINK, user, draw), sum);
      inStored(channels, UPLINK, user, draw, sum);
    }
    return ComplexMatrix.ofInterleaved(own.rows(), own.columns(), sum);
  }

  private static void add(ComplexMatrix term, boolean transposed, double scale, double[] sum) {
    for (int i = 0; i < term.rows(); i++) {
      for (int j = 0; j < term.columns(); j++) {
        int at = 2 * (transposed ? j + i * term.columns() : i + j * term.rows());
        sum[at] += scale * term.re(i, j);
        sum[at + 1] += scale * term.im(i, j);
      }
    }
  }

  /** {@return the gradient, overwritten} In a power gain p it is Re g / (2 √p). */
  private static double[] inStored(
      ChannelSet channels, Direction direction, int user, int draw, double[] gradient) {
    if (channels.layout().powerGains()) {
      double[] powers = channels.stored(direction, user, draw);
      for (int i = 0; i < gradient.length; i += 2) {
        gradient[i] /= 2 * Math.sqrt(powers[i]);
        gradient[i + 1] = 0;
      }
    } else if (channels.layout().receiveByTransmit()) {
      for (int i = 1; i < gradient.length; i += 2) {
        gradient[i] = -gradient[i];
      }
    }
    return gradient;
  }
}
