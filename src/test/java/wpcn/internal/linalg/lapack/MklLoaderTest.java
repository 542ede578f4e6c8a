package wpcn.internal.linalg.lapack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wpcn.internal.linalg.Kernels;

/** MKL loads once per process and can end it, so each case gets a JVM of its own. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
@Timeout(180)
class MklLoaderTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String WARNING = "without MKL";

  /** Past the crossover of at least one kernel, and large enough for MKL to want threads. */
  private static final String LARGE = "130";

  @TempDir Path temp;

  private ProcessBuilder probeWith(String classPath, String option, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", option, "-cp", classPath));
    command.add(LoaderProbe.class.getName());
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("WPCN_CACHE", cache().toString());
    return builder;
  }

  private ProcessBuilder probe(String... arguments) {
    return probeWith(CLASS_PATH, "-Xmx64m", arguments);
  }

  private Path cache() {
    return temp.resolve("cache with spaces");
  }

  private static String output(Process process) throws IOException, InterruptedException {
    String text = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), text);
    return text;
  }

  /** Returns the fingerprint of the results. */
  private static String assertUsesMkl(String output) {
    assertTrue(output.contains("mapped true") && !output.contains(WARNING), output);
    return output.lines().filter(line -> line.startsWith("bits")).findFirst().orElseThrow();
  }

  private static void assertFallsBack(ProcessBuilder probe, String reason) throws Exception {
    String output = output(probe.start());
    assertEquals(1, output.lines().filter(line -> line.contains(WARNING)).count(), output);
    assertTrue(output.contains(reason) && output.contains("mapped false"), output);
  }

  @Test
  void thisPlatformHasMkl() {
    NativeLapack state = NativeLapack.mkl();
    assertTrue(state.inUse() && state.detail().contains("2025.2"), state.detail());
    assertTrue(Kernels.mkl() instanceof NativeRoutines);
  }

  @Test
  void survivesARaceThenDamageThenOtherSettings() throws Exception {
    Process first = probe(LARGE).start();
    Process second = probe(LARGE).start();
    List<String> outputs = List.of(output(first), output(second));
    String bits = assertUsesMkl(outputs.get(0));
    assertEquals(bits, assertUsesMkl(outputs.get(1)));
    String notice = "Unpacking MKL (416 MB) into " + cache().toRealPath();
    assertEquals(1, outputs.stream().filter(text -> text.contains(notice)).count());

    Path folder = cache().resolve(NativeConfig.read("linux-x86_64").getProperty("folder"));
    Files.delete(folder.resolve("libmkl_def.so.2"));
    Files.write(folder.resolve("libmkl_rt.so.2"), new byte[100]);
    Files.write(folder.resolve("libmkl_rt.so.2.partial"), new byte[100]);
    Path altered = folder.resolve("libiomp5.so");
    byte[] sound = Files.readAllBytes(altered);
    byte[] flipped = sound.clone();
    flipped[flipped.length / 2] ^= 1;
    Files.write(altered, flipped);
    assertEquals(bits, assertUsesMkl(output(probe(LARGE).start())));
    assertTrue(Arrays.equals(sound, Files.readAllBytes(altered)));

    ProcessBuilder threaded = probe(LARGE, folder.toString());
    threaded
        .environment()
        .putAll(
            Map.of(
                "MKL_THREADING_LAYER", "SEQUENTIAL",
                "MKL_INTERFACE_LAYER", "ILP64",
                "MKL_DYNAMIC", "FALSE",
                "MKL_DOMAIN_NUM_THREADS", "MKL_DOMAIN_ALL=4"));
    String output = output(threaded.start());
    assertEquals(bits, assertUsesMkl(output));
    assertTrue(output.contains("workers 0"), output);
  }

  @Test
  void smallSizesTouchNeitherMklNorTheCache() throws Exception {
    String output = output(probe("4").start());
    assertTrue(output.contains("mapped false") && !output.contains(WARNING), output);
    assertFalse(Files.exists(cache()));
  }

  @Test
  void anotherPlatformFallsBack() throws Exception {
    assertFallsBack(probeWith(CLASS_PATH, "-Dos.arch=riscv64", "40"), "no MKL for linux-riscv64");
  }

  @Test
  void aMissingJarFallsBack() throws Exception {
    assertFallsBack(probeWith(withoutMkl(), "-Xmx64m", "40"), "is not on the class path");
  }

  private static String withoutMkl() {
    return Arrays.stream(CLASS_PATH.split(File.pathSeparator))
        .filter(entry -> !entry.endsWith("-redist.jar"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** A whole MKL, apart from the cache of the probes. */
  private static Path installed() throws IOException {
    assertTrue(NativeLapack.mkl().inUse());
    return LibraryCache.root().resolve(NativeConfig.read("linux-x86_64").getProperty("folder"));
  }

  @Test
  void aFolderServesInPlaceOfTheJar() throws Exception {
    ProcessBuilder probe = probeWith(withoutMkl(), "-Dwpcn.mkl.folder=" + installed(), "40");
    probe.environment().put("MKL_VERBOSE", "1");
    String output = output(probe.start());
    assertUsesMkl(output);
    assertFalse(output.contains("MKL_VERBOSE") || Files.exists(cache()), output);
    assertFallsBack(probeWith(CLASS_PATH, "-Dwpcn.mkl.folder=" + temp, "40"), "is missing");
  }

  @Test
  void theMklOfOtherCodeIsSharedOnceItHasChosenItsIntegers() throws Exception {
    ProcessBuilder probe =
        probeWith(CLASS_PATH, "-Dhost=" + installed().resolve("libmkl_rt.so.2"), "40");
    String undecided = output(probe.start());
    assertTrue(undecided.contains("not yet chosen"), undecided);
    probe.command().add(1, "-Dintegers=0");
    assertUsesMkl(output(probe.start()));
    assertFalse(Files.exists(cache()));
  }

  /** The artifact has no 64-bit interface to load, so these are mappings as Linux lists them. */
  @ParameterizedTest
  @CsvSource({
    "rt core intel_ilp64, 64-bit integers",
    "core intel_lp64 gf_ilp64 rt, 64-bit integers",
    "core intel_lp64 sequential, cannot be shared"
  })
  void anUnsafeMklIsRefused(String parts, String reason) {
    String maps =
        Arrays.stream(parts.split(" "))
            .map(part -> "7f00-7f80 r-xp 0000 fe:00 12   /opt/a b/libmkl_" + part + ".so.2\n")
            .collect(Collectors.joining());
    String message =
        assertThrows(IOException.class, LoadedLibraries.of(maps)::dispatcher).getMessage();
    assertTrue(message.contains("/opt/a b") && message.contains(reason), message);
  }

  @Test
  void aCacheThatCannotBeMadeFallsBack() throws Exception {
    Path file = Files.createFile(temp.resolve("file"));
    assertFallsBack(probeWith(CLASS_PATH, "-Dwpcn.cache=" + file, "40"), file.toString());
  }

  @Test
  void aFolderThatOthersCanWriteIsNotTrusted() throws IOException {
    Files.createDirectory(cache());
    Files.setPosixFilePermissions(cache(), PosixFilePermissions.fromString("rwxrwxrwx"));
    for (Path folder : List.of(cache(), cache().resolve("below"))) {
      IOException refusal =
          assertThrows(IOException.class, () -> LibraryCache.prepare(folder, List.of()));
      assertTrue(refusal.getMessage().contains("every user"), refusal.getMessage());
    }
  }

  @Test
  void aSourceOfAnotherVersionLeavesNoLibraryBehind() throws IOException {
    Path source = Files.writeString(temp.resolve("source"), "123456780");
    // The standard check value of CRC-32 is that of "123456789".
    List<Library> libraries =
        List.of(new Library("lib.so", source.toUri().toURL(), 9, 0xcbf43926L));
    assertThrows(IOException.class, () -> LibraryCache.prepare(cache(), libraries));
    try (Stream<Path> files = Files.list(cache())) {
      assertEquals(List.of(cache().resolve("lock")), files.toList());
    }
    Files.writeString(source, "123456789");
    assertEquals(
        -1, Files.mismatch(source, LibraryCache.prepare(cache(), libraries).resolve("lib.so")));
  }
}
