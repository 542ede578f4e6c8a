package wpcn.bench.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.User;
import wpcn.internal.study.Scenario;

/** Problems whose channels fade from slot to slot, by a Gauss-Markov process. */
final class FadingDraws {
  /** The slots are shared out among this many draws of the scenario, one after another. */
  private static final int DRAWS = 10;

  private final double correlation;
  private final double csiError = Scenario.defaults().csiError();
  private final Random random = new Random(1);

  private FadingDraws(double correlation) {
    this.correlation = correlation;
  }

  static List<Problem> of(ScenarioDraws draws, Workload workload, int count) {
    FadingDraws fading = new FadingDraws(workload.correlation());
    int each = Math.max(2, count / DRAWS);
    List<Problem> starts = draws.feasible(workload, (count + each - 1) / each);
    List<Problem> slots = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      slots.add(i % each == 0 ? starts.get(i / each) : fading.next(slots.get(i - 1)));
    }
    return slots;
  }

  private Problem next(Problem problem) {
    return problem.toBuilder().users(problem.users().stream().map(this::next).toList()).build();
  }

  private User next(User user) {
    return user.toBuilder(next(user.downlink()), next(user.uplink())).csiError(csiError).build();
  }

  /** One step, at the channel's present mean power. */
  private ComplexMatrix next(ComplexMatrix channel) {
    double[] entries = channel.toInterleaved();
    double power = Arrays.stream(entries).map(x -> x * x).sum() / entries.length;
    double fresh = Math.sqrt((1 - correlation * correlation) * power);
    Arrays.setAll(entries, i -> correlation * entries[i] + fresh * random.nextGaussian());
    return ComplexMatrix.ofInterleaved(channel.rows(), channel.columns(), entries);
  }
}
