package wpcn.bench.worker;

import com.sun.management.OperatingSystemMXBean;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import wpcn.Problem;

/**
 * Times solves as its standard input asks, until that closes. This package runs on a baseline
 * commit as well as on the present build, so it uses only the public API and {@link
 * wpcn.Relaxation}.
 */
public final class SolveServer {
  /** Followed by a task and its problems; answered by the task's number. */
  public static final int LOAD = 1;

  /** Followed by a task's number and the problems to solve; answered by a timing for each. */
  public static final int SOLVE = 2;

  /** Answered by the processor seconds of the JVM's other threads, which mostly compile. */
  public static final int BACKGROUND = 3;

  /** Drops every task, and so frees its solver's memory. It has no answer. */
  public static final int UNLOAD = 4;

  private final DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
  private final DataOutputStream out = new DataOutputStream(new BufferedOutputStream(System.out));
  private final List<TimedSolver> solvers = new ArrayList<>();
  private final List<List<Problem>> problems = new ArrayList<>();

  private SolveServer() {}

  public static void main(String[] args) throws IOException {
    new SolveServer().serve();
  }

  private void serve() throws IOException {
    for (int request = in.read(); request >= 0; request = in.read()) {
      switch (request) {
        case LOAD -> load();
        case SOLVE -> solve();
        case BACKGROUND -> out.writeDouble(backgroundSeconds());
        case UNLOAD -> {
          solvers.clear();
          problems.clear();
        }
        default -> throw new IOException("there is no request " + request);
      }
      out.flush();
    }
  }

  private void load() throws IOException {
    Task task = Task.read(in);
    List<Problem> loaded = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      loaded.add(ProblemCodec.read(in));
    }
    out.writeInt(solvers.size());
    solvers.add(new TimedSolver(task));
    problems.add(loaded);
  }

  private void solve() throws IOException {
    int task = in.readInt();
    Problem[] chosen = new Problem[in.readInt()];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = problems.get(task).get(in.readInt());
    }
    // Answering only at the end keeps the other process asleep during the solves.
    TimedSolve[] solves = new TimedSolve[chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      solves[i] = solvers.get(task).time(chosen[i]);
    }
    for (TimedSolve solve : solves) {
      solve.write(out);
    }
  }

  private static double backgroundSeconds() {
    long process =
        ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getProcessCpuTime();
    return (process - ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()) / 1e9;
  }
}
