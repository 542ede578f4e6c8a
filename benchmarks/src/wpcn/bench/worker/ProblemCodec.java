package wpcn.bench.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import wpcn.Problem;
import wpcn.internal.io.problem.ProblemReader;
import wpcn.internal.io.problem.ProblemWriter;

/** Carries the benchmarks' problems between JVMs as problem files, which keep every digit. */
public final class ProblemCodec {
  private ProblemCodec() {}

  public static void write(DataOutput out, Problem problem) throws IOException {
    byte[] text = ProblemWriter.toJson(null, problem).getBytes(UTF_8);
    out.writeInt(text.length);
    out.write(text);
  }

  static Problem read(DataInput in) throws IOException {
    byte[] text = new byte[in.readInt()];
    in.readFully(text);
    return ProblemReader.read(new String(text, UTF_8)).problem();
  }
}
