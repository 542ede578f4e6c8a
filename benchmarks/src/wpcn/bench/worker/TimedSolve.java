package wpcn.bench.worker;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What one solve cost and found.
 *
 * @param value NaN without an allocation
 * @param bytes what the thread allocated on the Java heap
 * @param stopped whether the time limit ended the solve
 */
public record TimedSolve(
    double seconds,
    double value,
    double upperBound,
    int iterations,
    int nodes,
    long bytes,
    boolean optimal,
    boolean stopped) {

  public static TimedSolve read(DataInput in) throws IOException {
    return new TimedSolve(
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readInt(),
        in.readInt(),
        in.readLong(),
        in.readBoolean(),
        in.readBoolean());
  }

  void write(DataOutput out) throws IOException {
    out.writeDouble(seconds);
    out.writeDouble(value);
    out.writeDouble(upperBound);
    out.writeInt(iterations);
    out.writeInt(nodes);
    out.writeLong(bytes);
    out.writeBoolean(optimal);
    out.writeBoolean(stopped);
  }

  /** The relative gap; infinite without an allocation. */
  public double gap() {
    return value > 0 ? (upperBound - value) / value : Double.POSITIVE_INFINITY;
  }
}
