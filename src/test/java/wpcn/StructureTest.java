package wpcn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Keeps the packages' dependencies one-way, as docs/code-map.md lays them out. */
class StructureTest {
  /**
   * A package may use those on its own line and the lines above. One that is not listed stands with
   * its parent, so only a new package directly under {@code wpcn.internal} needs an entry.
   */
  private static final List<String> LAYERS =
      List.of(
          "linalg",
          "model",
          "ipm",
          "search",
          "wpcn",
          "proof wpcn.proof",
          "parallel io",
          "chart",
          "fit verify export wpcn.nd4j",
          "study",
          "figures",
          "cli",
          "python");

  /** Libraries that one package keeps to itself. */
  private static final Map<String, String> LIBRARY_OWNERS =
      Map.of("com.sun.jna", "linalg.lapack", "org.nd4j", "wpcn.nd4j", "org.jfree", "chart");

  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile(
          "\"\"\".*?\"\"\"|'\\\\?\"'|\"(?:\\\\.|[^\"\\\\])*+\"|/\\*.*?\\*/|//[^\n]*",
          Pattern.DOTALL);
  private static final Pattern PACKAGE_OF_CLASS =
      Pattern.compile("\\b(wpcn(?:\\.[a-z]\\w*)*)\\.[A-Z]");
  private static final Pattern DECLARATION =
      Pattern.compile("\\b(?:class|interface|enum|record)\\s+([A-Z]\\w*)");

  private static final List<Source> SOURCES = new ArrayList<>();

  private record Source(String home, String name, String code) {
    /** {@return the other packages of the project that it names} */
    Stream<String> uses() {
      return matches(PACKAGE_OF_CLASS).map(StructureTest::shorten).filter(p -> !p.equals(home));
    }

    Stream<String> matches(Pattern pattern) {
      return pattern.matcher(code).results().map(match -> match.group(1));
    }

    @Override
    public String toString() {
      return home + "." + name;
    }
  }

  @BeforeAll
  static void readSources() throws IOException {
    Path root = Path.of("src/main/java");
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        String name =
            root.relativize(file).toString().replaceAll("\\.java$", "").replaceAll("[/\\\\]", ".");
        int dot = name.lastIndexOf('.');
        String code = COMMENT_OR_STRING.matcher(Files.readString(file)).replaceAll(" ");
        SOURCES.add(new Source(shorten(name.substring(0, dot)), name.substring(dot + 1), code));
      }
    }
    assertTrue(SOURCES.stream().flatMap(Source::uses).anyMatch("io.json"::equals));
  }

  @Test
  void noPackageUsesALaterLayer() {
    Set<String> faults = new TreeSet<>();
    for (Source source : SOURCES) {
      int own = layer(source.home());
      source
          .uses()
          .filter(used -> layer(used) > own)
          .forEach(used -> faults.add(source + " uses " + used));
    }
    assertEquals(Set.of(), faults);
  }

  @Test
  void packagesFormNoCycle() {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (Source source : SOURCES) {
      source.uses().forEach(uses.computeIfAbsent(source.home(), home -> new TreeSet<>())::add);
    }
    assertEquals(
        List.of(), uses.keySet().stream().filter(p -> reached(p, uses).contains(p)).toList());
  }

  /** It may read a problem's data, but must compute everything from them itself. */
  @Test
  void theCheckerSharesNoCodeWithTheSolver() {
    Pattern named = Pattern.compile("\\b(wpcn(?:\\.[a-z]\\w*)*\\.[A-Z*]\\w*)");
    List<Source> checker = SOURCES.stream().filter(s -> s.home().matches("proof(\\..*)?")).toList();
    assertEquals(
        Stream.of(
                "AntennaGroup",
                "ComplexMatrix",
                "Harvester",
                "Objective",
                "Problem",
                "User",
                "Utility")
            .map(name -> "wpcn." + name)
            .toList(),
        checker.stream().flatMap(source -> source.matches(named)).distinct().sorted().toList());
    Pattern computed = Pattern.compile("(?:\\.|::)\\s*(output|peakEfficiency)\\b");
    assertEquals(List.of(), checker.stream().flatMap(source -> source.matches(computed)).toList());
  }

  @Test
  void librariesStayInTheirPackages() {
    List<String> faults = new ArrayList<>();
    LIBRARY_OWNERS.forEach(
        (library, owner) ->
            SOURCES.stream()
                .filter(source -> source.code().contains(library) && !source.home().equals(owner))
                .forEach(source -> faults.add(source + " uses " + library)));
    assertEquals(List.of(), faults);
  }

  /**
   * Nested classes, such as the builders, may share a name with each other, but not with a file.
   */
  @Test
  void noClassHasTheNameOfAnotherFile() {
    Map<String, List<Source>> declaredIn = new HashMap<>();
    for (Source source : SOURCES) {
      source
          .matches(DECLARATION)
          .forEach(name -> declaredIn.computeIfAbsent(name, key -> new ArrayList<>()).add(source));
    }
    Map<String, List<Source>> clashes = new TreeMap<>(declaredIn);
    clashes.keySet().retainAll(SOURCES.stream().map(Source::name).toList());
    clashes.values().removeIf(places -> places.size() == 1);
    assertEquals(Map.of(), clashes);
  }

  private static Set<String> reached(String start, Map<String, Set<String>> uses) {
    Set<String> reached = new TreeSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      uses.getOrDefault(open.pop(), Set.of()).stream().filter(reached::add).forEach(open::add);
    }
    return reached;
  }

  private static int layer(String name) {
    for (int i = 0; i < LAYERS.size(); i++) {
      if (Arrays.asList(LAYERS.get(i).split(" ")).contains(name)) {
        return i;
      }
    }
    assertTrue(name.contains("."), "add the package " + name + " to LAYERS and docs/code-map.md");
    return layer(name.substring(0, name.lastIndexOf('.')));
  }

  private static String shorten(String name) {
    return name.replace("wpcn.internal.", "");
  }
}
