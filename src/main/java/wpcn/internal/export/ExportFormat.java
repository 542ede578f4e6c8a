package wpcn.internal.export;

/** The file formats. */
public enum ExportFormat {
  /** Holds every program. */
  CBF("the Conic Benchmark Format", ".cbf"),
  /** Holds the programs that have no exponential cone. */
  SDPA("SDPA's sparse format", ".dat-s");

  private final String title;
  private final String ending;

  ExportFormat(String title, String ending) {
    this.title = title;
    this.ending = ending;
  }

  public String title() {
    return title;
  }

  public String ending() {
    return ending;
  }
}
