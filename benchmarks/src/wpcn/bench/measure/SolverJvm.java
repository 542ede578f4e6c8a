package wpcn.bench.measure;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import wpcn.Problem;
import wpcn.bench.worker.ProblemCodec;
import wpcn.bench.worker.SolveServer;
import wpcn.bench.worker.Task;
import wpcn.bench.worker.TimedSolve;

/** A JVM that runs one build's {@link SolveServer}, and sleeps between its turns. */
final class SolverJvm implements Closeable {
  private final Process process;
  private final DataInputStream answers;
  private final DataOutputStream requests;

  SolverJvm(Build build, int heapMegabytes, String classPath) throws IOException {
    List<String> command = Commands.java(build, heapMegabytes, classPath);
    command.add(SolveServer.class.getName());
    process = Commands.start(command);
    answers = new DataInputStream(new BufferedInputStream(process.getInputStream()));
    requests = new DataOutputStream(process.getOutputStream());
  }

  Loaded load(Task task, List<Problem> problems) throws IOException {
    requests.write(SolveServer.LOAD);
    task.write(requests);
    requests.writeInt(problems.size());
    for (Problem problem : problems) {
      ProblemCodec.write(requests, problem);
    }
    requests.flush();
    return new Loaded(answers.readInt(), problems.size());
  }

  /** Ends the use of everything loaded so far. */
  void unload() throws IOException {
    requests.write(SolveServer.UNLOAD);
  }

  double backgroundSeconds() throws IOException {
    requests.write(SolveServer.BACKGROUND);
    requests.flush();
    return answers.readDouble();
  }

  /** The most memory that the process has held, native memory included; NaN but on Linux. */
  double peakBytes() throws IOException {
    Path status = Path.of("/proc", String.valueOf(process.pid()), "status");
    return (Files.exists(status) ? Files.readAllLines(status) : List.<String>of())
        .stream()
            .filter(line -> line.startsWith("VmHWM"))
            .mapToDouble(line -> 1024.0 * Long.parseLong(line.replaceAll("\\D", "")))
            .findFirst()
            .orElse(Double.NaN);
  }

  void kill() {
    process.destroyForcibly();
  }

  @Override
  public void close() throws IOException {
    Commands.finish("a solver's JVM", process);
  }

  /** A solver in this JVM, with its problems. */
  final class Loaded {
    private final int number;
    private final int problems;

    private Loaded(int number, int problems) {
      this.number = number;
      this.problems = problems;
    }

    int problems() {
      return problems;
    }

    SolverJvm jvm() {
      return SolverJvm.this;
    }

    /** Solves these problems without a pause. Their numbers wrap round at both ends. */
    List<TimedSolve> solve(int... chosen) throws IOException {
      requests.write(SolveServer.SOLVE);
      requests.writeInt(number);
      requests.writeInt(chosen.length);
      for (int problem : chosen) {
        requests.writeInt(Math.floorMod(problem, problems));
      }
      requests.flush();
      List<TimedSolve> solves = new ArrayList<>();
      while (solves.size() < chosen.length) {
        solves.add(TimedSolve.read(answers));
      }
      return solves;
    }
  }
}
