package wpcn.bench.measure;

import java.io.Closeable;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** One JVM for each build, started when it is first needed. */
final class JvmPool implements Closeable {
  private final Map<Build, SolverJvm> running = new EnumMap<>(Build.class);
  private final String baselineClassPath;
  private int heapMegabytes = Commands.HEAP_MEGABYTES;

  /** For the checkout alone. */
  JvmPool() {
    baselineClassPath = "";
  }

  /** Builds this commit as the baseline, unless that has been done. */
  JvmPool(String commit) throws IOException {
    baselineClassPath = Commands.output(List.of("benchmarks/build-baseline", commit));
  }

  SolverJvm get(Build build) throws IOException {
    SolverJvm jvm = running.get(build);
    if (jvm == null) {
      String classPath =
          build == Build.BASELINE ? baselineClassPath : System.getProperty("java.class.path");
      jvm = new SolverJvm(build, heapMegabytes, classPath);
      running.put(build, jvm);
    }
    return jvm;
  }

  /** Ends the JVMs that have another heap. */
  void useHeap(int megabytes) throws IOException {
    if (megabytes != heapMegabytes) {
      close();
      heapMegabytes = megabytes;
    }
  }

  void unload() throws IOException {
    for (SolverJvm jvm : running.values()) {
      jvm.unload();
    }
  }

  /** Ends the JVMs, whatever they are doing. */
  void kill() {
    running.values().forEach(SolverJvm::kill);
    running.clear();
  }

  /** Ends the JVMs. The next call of {@link #get} starts a fresh one. */
  @Override
  public void close() throws IOException {
    List<SolverJvm> ending = List.copyOf(running.values());
    running.clear();
    for (SolverJvm jvm : ending) {
      jvm.close();
    }
  }
}
