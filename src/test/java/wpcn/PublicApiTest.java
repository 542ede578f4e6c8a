package wpcn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The public API is frozen: lines may be added to public-api.txt, but none changed or removed. */
class PublicApiTest {
  @Test
  void isExactlyWhatIsListed() throws IOException, URISyntaxException, ClassNotFoundException {
    Set<String> actual = new TreeSet<>();
    Path root = Path.of(Solver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    for (String name : List.of("wpcn", "wpcn.nd4j", "wpcn.proof")) {
      try (Stream<Path> files = Files.list(root.resolve(name.replace('.', '/')))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String type = name + "." + file.getFileName().toString().replace(".class", "");
          describe(Class.forName(type, false, Solver.class.getClassLoader()), actual);
        }
      }
    }
    try (InputStream listed = getClass().getResourceAsStream("public-api.txt")) {
      assertEquals(new String(listed.readAllBytes(), UTF_8).lines().toList(), List.copyOf(actual));
    }
  }

  private static void describe(Class<?> type, Set<String> lines) {
    if (Modifier.isPublic(type.getModifiers())) {
      lines.add(type.toString());
      Stream.<Member[]>of(
              type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
          .flatMap(Arrays::stream)
          .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
          .forEach(member -> lines.add(member.toString()));
    }
  }
}
