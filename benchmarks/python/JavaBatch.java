import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import wpcn.Method;
import wpcn.Objective;
import wpcn.Problem;
import wpcn.Result;
import wpcn.Settings;
import wpcn.Solver;
import wpcn.internal.io.text.Names;
import wpcn.internal.parallel.OrderedPipeline;
import wpcn.internal.study.Scenario;

/** The batch that Python's is compared with: ready-made problems, on all cores, with no output. */
public final class JavaBatch {
  private final List<Problem> problems;
  private final Settings settings;

  /** Draws the problems of the default scenario. */
  public JavaBatch(long seed, int draws, String objective, String method) {
    Objective goal = Names.parse(Objective.class, objective);
    problems =
        IntStream.range(0, draws)
            .mapToObj(d -> Scenario.defaults().draw(seed, d).toBuilder().objective(goal).build())
            .toList();
    settings = Settings.defaults().withMethod(Names.parse(Method.class, method));
  }

  /** {@return each problem's value} */
  public double[] run() {
    List<Result> results = new ArrayList<>(problems.size());
    OrderedPipeline.<Problem, Solver, Result>run(
        OrderedPipeline.allCores(),
        problems.iterator(),
        () -> new Solver(settings),
        Solver::solve,
        results::add);
    return results.stream().mapToDouble(Result::value).toArray();
  }
}
