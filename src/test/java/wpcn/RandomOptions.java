package wpcn;

import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded mixes of a problem's keys, and of the settings that go with them. */
final class RandomOptions {
  private RandomOptions() {}

  static Problem problem(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Problem plain =
        switch (random.nextInt(4)) {
          case 0 -> RandomProblems.any(seed);
          case 1 -> RandomHardware.any(seed);
          case 2 -> RandomExtremes.skewed(seed);
          default -> RandomExtremes.round(seed);
        };
    Problem.Builder builder = plain.toBuilder();
    if (random.nextInt(4) == 0) {
      builder.freeTau0().utility(Utility.HARVESTED_POWER).minPower();
    }
    if (random.nextInt(5) == 0) {
      builder.maxPower(plain.maxPower() / 30);
    }
    switch (random.nextInt(8)) {
      case 0, 1 -> builder.maxBeams(1 + random.nextInt(2));
      case 2 -> builder.phaseOnly(true);
      case 3 -> builder.phaseBits(1 + random.nextInt(6));
      default -> {}
    }
    return builder.build();
  }

  /** Settings that suit all of these problems, and whose only limit is on the iterations. */
  static Settings settings(long seed, Problem... problems) {
    SplittableRandom random = new SplittableRandom(seed * 31);
    Settings settings =
        Settings.defaults()
            .withMethod(random.nextBoolean() ? Method.FAST : Method.CERTIFIED)
            .withTimeLimit(Duration.ofHours(1))
            .withIterationLimit(random.nextInt(4) == 0 ? 1 + random.nextInt(60) : 600)
            .withAdmissionControl(random.nextBoolean())
            .withGradients(random.nextBoolean())
            .withWarmStart(random.nextBoolean());
    Settings paper = settings.withMethod(Method.PAPER);
    try {
      Arrays.stream(problems).forEach(new Solver(paper)::requireMeaning);
      return random.nextBoolean() ? paper : settings;
    } catch (InvalidProblemException refused) {
      return settings;
    }
  }
}
