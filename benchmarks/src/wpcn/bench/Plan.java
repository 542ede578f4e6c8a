package wpcn.bench;

import java.util.ArrayList;
import java.util.List;

/** Which workloads a full run measures. */
final class Plan {
  static final List<String> OBJECTIVES = List.of("max-sum", "max-min");
  static final List<String> JOBS = List.of("per-tau0", "fast", "certified");
  static final List<Integer> USERS = List.of(4, 10, 20, 40);
  static final List<Integer> ANTENNAS = List.of(4, 8, 64, 256);

  private Plan() {}

  static String name(String job, String objective, int users, int antennas) {
    return job + " " + objective + " auto " + users + " " + antennas;
  }

  static String atPaperSize(String job, String objective) {
    return name(job, objective, 4, 4);
  }

  /** Those that take a second or so, and need a longer measurement. */
  static List<String> slow() {
    return OBJECTIVES.stream().map(objective -> name("fast", objective, 32, 64)).toList();
  }

  /** Those that the race and most ratios rest on. */
  static List<String> headline() {
    return OBJECTIVES.stream()
        .flatMap(objective -> JOBS.stream().map(job -> atPaperSize(job, objective)))
        .toList();
  }

  static List<String> others() {
    List<String> names = new ArrayList<>();
    for (String backend : List.of("java", "mkl")) {
      names.add("per-tau0 max-sum " + backend + " 4 4");
      names.add("fast max-sum " + backend + " 12 24");
    }
    names.add(name("fast", "max-sum", 12, 24));
    for (String objective : OBJECTIVES) {
      names.add(atPaperSize("set-up", objective));
      names.add(atPaperSize("paper", objective));
      USERS.forEach(users -> names.add(name("fast", objective, users, 4)));
      ANTENNAS.forEach(antennas -> names.add(name("fast", objective, 4, antennas)));
    }
    names.removeAll(headline());
    return names;
  }
}
