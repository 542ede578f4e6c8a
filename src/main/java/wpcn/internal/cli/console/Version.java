package wpcn.internal.cli.console;

import picocli.CommandLine.IVersionProvider;

/** The program's version, which the build writes into the jar's manifest. */
public final class Version implements IVersionProvider {
  public static String number() {
    String version = Version.class.getPackage().getImplementationVersion();
    return version == null ? "unpackaged" : version;
  }

  @Override
  public String[] getVersion() {
    return new String[] {"wpcn " + number()};
  }
}
