package wpcn.bench.worker;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import wpcn.ComplexMatrix;
import wpcn.Harvester;
import wpcn.Objective;
import wpcn.Problem;
import wpcn.User;

/** Carries the benchmarks' problems between JVMs, bit for bit. */
public final class ProblemCodec {
  private ProblemCodec() {}

  public static void write(DataOutput out, Problem problem) throws IOException {
    out.writeUTF(problem.objective().name());
    out.writeDouble(problem.maxPower());
    out.writeDouble(problem.noisePower());
    out.writeDouble(problem.slot());
    out.writeDouble(problem.tau0().orElse(0));
    writeNumbers(out, problem.antennaPower().stream().mapToDouble(watts -> watts).toArray());
    out.writeInt(problem.maxBeams().orElse(0));
    out.writeBoolean(problem.phaseOnly());
    out.writeInt(problem.users().size());
    for (User user : problem.users()) {
      writeUser(out, user);
    }
  }

  static Problem read(DataInput in) throws IOException {
    Problem.Builder problem =
        Problem.builder()
            .objective(Objective.valueOf(in.readUTF()))
            .maxPower(in.readDouble())
            .noisePower(in.readDouble())
            .slot(in.readDouble());
    double tau0 = in.readDouble();
    if (tau0 > 0) {
      problem.tau0(tau0);
    }
    double[] limits = readNumbers(in);
    if (limits.length > 0) {
      problem.antennaPower(Arrays.stream(limits).boxed().toList());
    }
    int beams = in.readInt();
    if (beams > 0) {
      problem.maxBeams(beams);
    }
    if (in.readBoolean()) {
      problem.phaseOnly(true);
    }
    for (int left = in.readInt(); left > 0; left--) {
      problem.addUser(readUser(in));
    }
    return problem.build();
  }

  private static void writeUser(DataOutput out, User user) throws IOException {
    writeMatrix(out, user.downlink());
    writeMatrix(out, user.uplink());
    writeHarvester(out, user.harvester());
    out.writeDouble(user.circuitPower());
    out.writeDouble(user.amplifierEfficiency());
    out.writeDouble(user.weight());
    out.writeDouble(user.downlinkError());
    out.writeDouble(user.uplinkError());
  }

  private static User readUser(DataInput in) throws IOException {
    return User.builder(readMatrix(in), readMatrix(in))
        .harvester(readHarvester(in))
        .circuitPower(in.readDouble())
        .amplifierEfficiency(in.readDouble())
        .weight(in.readDouble())
        .downlinkError(in.readDouble())
        .uplinkError(in.readDouble())
        .build();
  }

  private static void writeHarvester(DataOutput out, Harvester harvester) throws IOException {
    out.writeBoolean(harvester instanceof Harvester.Table);
    if (harvester instanceof Harvester.Table table) {
      writeNumbers(out, table.inputs());
      writeNumbers(out, table.outputs());
    } else {
      Harvester.Logistic curve = (Harvester.Logistic) harvester;
      out.writeDouble(curve.saturation());
      out.writeDouble(curve.steepness());
      out.writeDouble(curve.threshold());
    }
  }

  private static Harvester readHarvester(DataInput in) throws IOException {
    if (in.readBoolean()) {
      return new Harvester.Table(readNumbers(in), readNumbers(in));
    }
    return new Harvester.Logistic(in.readDouble(), in.readDouble(), in.readDouble());
  }

  private static void writeMatrix(DataOutput out, ComplexMatrix matrix) throws IOException {
    out.writeInt(matrix.rows());
    out.writeInt(matrix.columns());
    writeNumbers(out, matrix.toInterleaved());
  }

  private static ComplexMatrix readMatrix(DataInput in) throws IOException {
    return ComplexMatrix.ofInterleaved(in.readInt(), in.readInt(), readNumbers(in));
  }

  private static void writeNumbers(DataOutput out, double[] numbers) throws IOException {
    byte[] bytes = new byte[Double.BYTES * numbers.length];
    ByteBuffer.wrap(bytes).asDoubleBuffer().put(numbers);
    out.writeInt(numbers.length);
    out.write(bytes);
  }

  private static double[] readNumbers(DataInput in) throws IOException {
    double[] numbers = new double[in.readInt()];
    byte[] bytes = new byte[Double.BYTES * numbers.length];
    in.readFully(bytes);
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(numbers);
    return numbers;
  }
}
