package wpcn.bench.measure;

import java.io.Closeable;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One JVM for each build, started when it is first needed. */
final class JvmPool implements Closeable {
  private final boolean withRelease;
  private final Map<Build, SolverJvm> running = new EnumMap<>(Build.class);
  private @Nullable String releaseClassPath;
  private int heapMegabytes = Commands.HEAP_MEGABYTES;

  /** Without the release, the present build stands in for it. */
  JvmPool(boolean withRelease) {
    this.withRelease = withRelease;
  }

  SolverJvm get(Build build) throws IOException {
    SolverJvm jvm = running.get(build);
    if (jvm == null) {
      boolean release = build == Build.RELEASE && withRelease;
      String classPath = release ? buildRelease() : System.getProperty("java.class.path");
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

  /** Builds the release unless that has been done, and returns its class path. */
  String buildRelease() throws IOException {
    if (releaseClassPath == null) {
      releaseClassPath = Commands.output(List.of("benchmarks/build-release", Part.RELEASE));
    }
    return releaseClassPath;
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
