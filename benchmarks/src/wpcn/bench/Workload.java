package wpcn.bench;

import java.util.ArrayList;
import java.util.List;
import wpcn.Backend;
import wpcn.Method;
import wpcn.Objective;
import wpcn.Problem;
import wpcn.Relaxation;
import wpcn.ResultBuffer;
import wpcn.Settings;
import wpcn.Solver;
import wpcn.internal.io.text.Names;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Scenario;

/**
 * One job, cycling through feasible draws of the default scenario.
 *
 * <p>It is named "job objective backend K N_T", such as "fast max-sum auto 4 4". The job is a
 * method, "per-tau0" or "set-up".
 */
final class Workload {
  private static final long SEED = 1;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final String job;
  private final List<Problem> problems = new ArrayList<>();
  private final Solver solver;
  private final Relaxation relaxation;
  private final ResultBuffer result = new ResultBuffer();
  private int position = -1;

  Workload(String name) {
    String[] words = name.split(" ", -1);
    job = words[0];
    boolean whole = !job.equals("per-tau0") && !job.equals("set-up");
    Settings settings =
        Settings.defaults()
            .withBackend(constant(Backend.class, words[2]))
            .withMethod(whole ? constant(Method.class, job) : Method.FAST);
    solver = new Solver(settings);
    relaxation = new Relaxation(settings);
    int users = Integer.parseInt(words[3]);
    int antennas = Integer.parseInt(words[4]);
    int order = Math.min(antennas, 2 * users);
    int count = order > 16 ? 12 : order > 4 || job.equals("paper") ? 100 : 1000;
    Scenario scenario =
        Scenario.defaults().with(Parameter.USERS, users).with(Parameter.STATION_ANTENNAS, antennas);
    for (int index = 0; problems.size() < count; index++) {
      Problem.Builder draw =
          scenario.draw(SEED, index).toBuilder().objective(constant(Objective.class, words[1]));
      // τ0 is spread evenly from 0.2 to 0.8.
      Problem problem = (whole ? draw : draw.tau0(0.2 + 0.6 * (index * GOLDEN % 1))).build();
      // With this many antennas every draw is feasible, and finding out would take long.
      if (order > 16 || solver.solveRelaxation(problem) > 0) {
        problems.add(problem);
      }
    }
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String word) {
    for (E value : type.getEnumConstants()) {
      if (Names.of(value).equals(word)) {
        return value;
      }
    }
    throw new IllegalArgumentException("no " + type.getSimpleName() + " is called " + word);
  }

  List<Problem> problems() {
    return problems;
  }

  Relaxation relaxation() {
    return relaxation;
  }

  /** Moves to the next problem. The per-τ0 solve is set up here, as the peers' models are. */
  void next() {
    position = (position + 1) % problems.size();
    if (job.equals("per-tau0")) {
      relaxation.setUp(problems.get(position));
    }
  }

  /** The work that is timed. */
  double run() {
    if (job.equals("per-tau0")) {
      return relaxation.solve();
    }
    if (job.equals("set-up")) {
      return relaxation.setUp(problems.get(position)) ? 1 : 0;
    }
    solver.solve(problems.get(position), result);
    return result.value();
  }

  int iterations() {
    return job.equals("per-tau0") ? relaxation.iterations() : result.iterations();
  }

  int nodes() {
    return result.nodes();
  }
}
