package wpcn.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real launcher in a made-up checkout, with scripts that stand in for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class LauncherTest {
  private static final String MAVEN =
      """
      cat >/dev/null
      echo compiling
      [ ! -e src/main/broken ] || exit 1
      for word; do
        case $word in
          -Dbuild.folder=*) mkdir -p "${word#*=}" && : >"${word#*=}/wpcn-1.jar" ;;
          -Dmdep.outputFile=*) printf %s "$JAVA_HOME/library.jar" >"${word#*=}" ;;
        esac
      done
      : >"$JAVA_HOME/library.jar"
      """;

  private static final String JAVA =
      """
      printf '<%s>' "$@"
      cat
      exit 3
      """;

  @TempDir Path folder;
  private Path sources;

  @BeforeEach
  void makeCheckout() throws IOException {
    Path root = folder.resolve("a checkout");
    sources = Files.createDirectories(root.resolve("src/main"));
    Files.writeString(root.resolve("pom.xml"), "");
    Files.writeString(sources.resolve("A.java"), "a");
    script(root.resolve("wpcn"), Files.readString(Path.of("wpcn")));
    Files.createDirectories(folder.resolve("bin"));
    script(folder.resolve("bin/mvn"), MAVEN);
    script(folder.resolve("bin/java"), JAVA);
    Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../a checkout/wpcn"));
  }

  @Test
  void buildsWithoutTouchingTheProgramsStreams() throws Exception {
    Run run = finish(start());
    assertEquals(3, run.code());
    assertTrue(run.err().contains("compiling"));
    assertTrue(run.out().contains("<-Xmx1g><-Dx=*>"), run.out());
    assertTrue(run.out().endsWith("Main><solve><two words>the input"), run.out());
  }

  @Test
  void buildsAgainOnlyWhenSomethingHasChanged() throws Exception {
    assertEquals(List.of(true, false), List.of(builds(), builds()));
    Files.writeString(sources.resolve("A.java"), "b");
    assertEquals(List.of(true, false), List.of(builds(), builds()));
    Files.delete(sources.resolve("A.java"));
    assertTrue(builds());
    Files.delete(folder.resolve("library.jar"));
    assertTrue(builds());
  }

  @Test
  void twoMayStartTogether() throws Exception {
    Process first = start();
    Process second = start();
    assertEquals(List.of(3, 3), List.of(finish(first).code(), finish(second).code()));
  }

  @Test
  void aFailedBuildNeverRunsTheOldOne() throws Exception {
    assertTrue(builds());
    Files.writeString(sources.resolve("broken"), "");
    Run run = finish(start());
    assertEquals(List.of(1, ""), List.of(run.code(), run.out()));
    assertTrue(run.err().endsWith("error: the build failed\n"));
  }

  private boolean builds() throws Exception {
    return finish(start()).err().contains("compiling");
  }

  private Process start() throws IOException {
    Path input = Files.writeString(Files.createTempFile(folder, "input", ""), "the input");
    ProcessBuilder launcher =
        new ProcessBuilder(folder.resolve("bin/link").toString(), "solve", "two words")
            .directory(folder.toFile())
            .redirectInput(input.toFile());
    launcher.environment().put("JAVA_HOME", folder.toString());
    launcher.environment().put("JAVA_OPTS", "-Xmx1g -Dx=*");
    launcher.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    return launcher.start();
  }

  private static Run finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  private static void script(Path file, String body) throws IOException {
    assertTrue(Files.writeString(file, "#!/bin/sh\n" + body).toFile().setExecutable(true));
  }
}
