package wpcn.bench.measure;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import wpcn.Problem;
import wpcn.Relaxation;
import wpcn.Settings;
import wpcn.bench.worker.Task;
import wpcn.internal.ipm.PhaseTimer;

/** Prints the mean seconds of each phase of an iteration as JSON. Arguments: problems, seconds. */
public final class Phases {
  private Phases() {}

  public static void main(String[] args) throws IOException {
    Workload workload = Workload.atPaperSize(Task.PER_TAU0, Workload.MAX_SUM);
    List<Problem> problems = new ScenarioDraws().feasible(workload, Integer.parseInt(args[0]));
    Relaxation relaxation = new Relaxation(Settings.defaults());
    PhaseTimer timer = new PhaseTimer();
    double end = Turns.now() + Double.parseDouble(args[1]);
    // The earlier passes warm the JVM up, and the last one counts.
    do {
      timer.reset();
      for (Problem problem : problems) {
        relaxation.setUp(problem);
        relaxation.solve();
        timer.run(relaxation.served(), relaxation.iterations());
      }
    } while (Turns.now() < end);
    Map<String, Double> phases = new LinkedHashMap<>();
    for (int phase = 0; phase < PhaseTimer.PHASES.size(); phase++) {
      phases.put(PhaseTimer.PHASES.get(phase), timer.microseconds(phase) / 1e6);
    }
    System.out.println(new ObjectMapper().writeValueAsString(phases));
  }
}
