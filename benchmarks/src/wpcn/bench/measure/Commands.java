package wpcn.bench.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts other programs. Their standard error is ours. */
final class Commands {
  /** The heap of a timed JVM, unless its part asks for another. */
  static final int HEAP_MEGABYTES = 1024;

  private Commands() {}

  /** The command that starts a JVM as every benchmark has it, with the rest still to be added. */
  static List<String> java(Build build, int heapMegabytes, String classPath) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-Xmx" + heapMegabytes + "m",
            "-XX:+UseSerialGC",
            "--enable-native-access=ALL-UNNAMED"));
    // Standard output carries the answers, so the JVM's own remarks must go elsewhere.
    command.addAll(List.of("-Xlog:disable", "-XX:+DisplayVMOutputToStderr"));
    if (build == Build.VECTOR) {
      command.add("--add-modules=jdk.incubator.vector");
    }
    command.addAll(List.of("-cp", classPath));
    return command;
  }

  /** Runs a class of the present build, and returns its standard output. */
  static String outputOfJava(Build build, String... arguments) throws IOException {
    List<String> command = java(build, HEAP_MEGABYTES, System.getProperty("java.class.path"));
    command.addAll(List.of(arguments));
    return output(arguments[0], command);
  }

  /** Runs a program, and returns its standard output. */
  static String output(List<String> command) throws IOException {
    return output(command.get(0), command);
  }

  private static String output(String name, List<String> command) throws IOException {
    Process process = start(command);
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    finish(name, process);
    return output.strip();
  }

  static Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  /** Closes the program's input, and waits for it to end well. */
  static void finish(String name, Process process) throws IOException {
    process.getOutputStream().close();
    try {
      if (process.waitFor() != 0) {
        throw new IOException(name + " ended with exit code " + process.exitValue());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for " + name);
    }
  }
}
