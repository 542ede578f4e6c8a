package wpcn.internal.linalg.lapack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Properties;

/** Reads the files of native-config/, which are on the class path, and facts of the system. */
public final class NativeConfig {
  private static final String FOLDER = "/wpcn/native-config/";

  private NativeConfig() {}

  /** The operating system and the processor, as the files here name them. */
  static String platform() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT).split(" ", 2)[0];
    return system + "-" + System.getProperty("os.arch").replace("amd64", "x86_64");
  }

  /** Reads a file of /proc, through a stream because an interrupt would close a channel. */
  static String systemFile(String path) throws IOException {
    try (InputStream in = new FileInputStream(path)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** Returns the named file's entries, and none if there is no such file. */
  public static Properties read(String name) {
    Properties properties = new Properties();
    try (InputStream in = NativeConfig.class.getResourceAsStream(FOLDER + name + ".properties")) {
      if (in != null) {
        properties.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }
}
