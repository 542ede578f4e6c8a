package wpcn.internal.cli.info;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import wpcn.internal.cli.console.ExitCode;
import wpcn.internal.cli.console.StandardStreams;
import wpcn.internal.cli.console.Version;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.text.TextInput;
import wpcn.internal.linalg.lapack.NativeLapack;
import wpcn.internal.linalg.loops.KernelSets;
import wpcn.internal.parallel.OrderedPipeline;

/** {@code wpcn info}. */
@Command(name = "info", description = "Shows the version, Java and the linear algebra in use.")
public final class InfoCommand implements Callable<Integer> {
  private final StandardStreams terminal;

  @Option(names = "--json", description = "Print one line of JSON.")
  private boolean asJson;

  public InfoCommand(StandardStreams terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    NativeLapack lapack = NativeLapack.load();
    if (asJson) {
      terminal.out().println(Json.text(json -> write(json, lapack)));
    } else {
      print(terminal.out(), lapack);
    }
    return ExitCode.OK;
  }

  private static void write(JsonGenerator json, NativeLapack lapack) throws IOException {
    json.writeStartObject();
    json.writeStringField("version", Version.number());
    json.writeStringField("java", System.getProperty("java.version"));
    json.writeStringField("platform", platform());
    json.writeNumberField("cores", OrderedPipeline.allCores());
    json.writeNumberField("heapBytes", Runtime.getRuntime().maxMemory());
    json.writeStringField("kernels", KernelSets.name());
    json.writeStringField("lapack", lapack.name());
    json.writeStringField("reason", lapack.detail());
    json.writeEndObject();
  }

  private static void print(PrintWriter out, NativeLapack lapack) {
    String java = System.getProperty("java.version");
    out.println("wpcn      " + Version.number());
    out.println("java      " + java + " (" + System.getProperty("java.vm.name") + ")");
    out.println("platform  " + platform());
    out.println("cores     " + OrderedPipeline.allCores());
    out.println("heap      " + TextInput.size(Runtime.getRuntime().maxMemory()));
    out.println("kernels   " + KernelSets.name());
    out.println("lapack    " + lapack.name() + ": " + lapack.detail());
  }

  private static String platform() {
    return System.getProperty("os.name") + " " + System.getProperty("os.arch");
  }
}
