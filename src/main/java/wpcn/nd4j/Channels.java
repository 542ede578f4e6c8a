package wpcn.nd4j;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nd4j.linalg.api.ndarray.INDArray;
import wpcn.ComplexMatrix;
import wpcn.User;

/** The links of a batch, copied to the Java heap so that no other thread touches ND4J. */
final class Channels {
  private static final int RANK = 5;

  private final ComplexTensor downlinks;
  private final @Nullable ComplexTensor uplinks;

  Channels(INDArray downlinks) {
    if (!isStack(downlinks.shape())) {
      throw new IllegalArgumentException(
          "downlinks must have the shape [draws, users, station antennas, user antennas, 2], with"
              + " no empty axis, but has "
              + Arrays.toString(downlinks.shape()));
    }
    this.downlinks = new ComplexTensor("downlinks", downlinks);
    this.uplinks = null;
  }

  Channels(INDArray downlinks, INDArray uplinks) {
    long[] down = downlinks.shape();
    long[] up = uplinks.shape();
    if (!isStack(down)
        || !isStack(up)
        || down[0] != up[0]
        || down[1] != up[1]
        || down[3] != up[2]) {
      throw new IllegalArgumentException(
          "downlinks must have the shape [draws, users, station antennas, user antennas, 2] and"
              + " uplinks [draws, users, user antennas, receiver antennas, 2], with no empty axis,"
              + " but they have "
              + Arrays.toString(down)
              + " and "
              + Arrays.toString(up));
    }
    this.downlinks = new ComplexTensor("downlinks", downlinks);
    this.uplinks = new ComplexTensor("uplinks", uplinks);
  }

  private static boolean isStack(long[] shape) {
    return shape.length == RANK
        && shape[RANK - 1] == 2
        && Arrays.stream(shape).allMatch(n -> n > 0);
  }

  int draws() {
    return downlinks.draws;
  }

  int stationAntennas() {
    return downlinks.rows;
  }

  int userAntennas() {
    return downlinks.columns;
  }

  int receiverAntennas() {
    return uplinks == null ? 1 : uplinks.columns;
  }

  List<User.Builder> users(int draw) {
    return IntStream.range(0, downlinks.users).mapToObj(k -> user(draw, k)).toList();
  }

  private User.Builder user(int draw, int k) {
    ComplexMatrix downlink = downlinks.matrix(draw, k);
    return uplinks == null
        ? User.builder(downlink)
        : User.builder(downlink, uplinks.matrix(draw, k));
  }
}
