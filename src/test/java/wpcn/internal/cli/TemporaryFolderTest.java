package wpcn.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java reads the temporary folder's name once, so this needs a process of its own. */
class TemporaryFolderTest {
  @Test
  void aMissingOneIsNamedAsSuch(@TempDir Path folder) throws Exception {
    Path missing = folder.resolve("gone");
    Path result = Files.writeString(folder.resolve("result.npz"), "earlier");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + missing,
                "-Djna.tmpdir=" + result.resolve("no folder"),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                "examples/two-sensors.json",
                "--backend=mkl",
                "--out=" + result)
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(2, process.waitFor(), output);
    assertTrue(output.contains("the temporary folder " + missing + " cannot be used"), output);
    assertFalse(output.contains("\tat "), output);
    assertEquals("earlier", Files.readString(result));
  }
}
