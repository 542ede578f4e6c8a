package wpcn.internal.cli.options;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import wpcn.Problem;
import wpcn.internal.io.InputException;

/** Flags for what the station can send. Each drops the keys of a file that contradict it. */
final class TransmitterOptions {
  @Option(
      names = "--max-beams",
      paramLabel = "N",
      description = "The most beams at once, as with so many RF chains.")
  private @Nullable Integer maxBeams;

  @Option(
      names = "--phase-only",
      negatable = true,
      description = "One beam with fixed amplitudes, as phase shifters send.")
  private @Nullable Boolean phaseOnly;

  @Option(
      names = "--phase-bits",
      paramLabel = "BITS",
      description = "Likewise, with shifters of 1 to 16 bits.")
  private @Nullable Integer phaseBits;

  /** Refuses flags that contradict each other, and lets the builder refuse their ranges. */
  void check() {
    set(Problem.builder());
    if (asksForShifters() && maxBeams != null && maxBeams > 1) {
      String other = phaseBits == null ? "--phase-only" : "--phase-bits";
      throw new InputException(
          "--max-beams", "is " + maxBeams + ", but " + other + " sends one beam");
    }
    if (phaseBits != null && Boolean.FALSE.equals(phaseOnly)) {
      throw new InputException("--no-phase-only", "cannot be given beside --phase-bits");
    }
  }

  /** {@return a builder of the problem with the flags' transmitter} */
  Problem.Builder change(Problem given) {
    Problem.Builder problem = given.toBuilder();
    if (asksForShifters() && given.maxBeams().orElse(1) > 1) {
      problem.anyBeams();
    } else if (Boolean.FALSE.equals(phaseOnly) || (maxBeams != null && maxBeams > 1)) {
      given.maxBeams().ifPresent(problem.anyBeams()::maxBeams);
    }
    set(problem);
    return problem;
  }

  private boolean asksForShifters() {
    return phaseBits != null || Boolean.TRUE.equals(phaseOnly);
  }

  private void set(Problem.Builder problem) {
    if (maxBeams != null) {
      problem.maxBeams(maxBeams);
    }
    if (phaseOnly != null) {
      problem.phaseOnly(phaseOnly);
    }
    if (phaseBits != null) {
      problem.phaseBits(phaseBits);
    }
  }
}
