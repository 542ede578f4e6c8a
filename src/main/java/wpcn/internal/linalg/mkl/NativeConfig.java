package wpcn.internal.linalg.mkl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Reads the files of native-config/, which the build puts on the class path. */
public final class NativeConfig {
  private static final String FOLDER = "/wpcn/native-config/";

  private NativeConfig() {}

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
