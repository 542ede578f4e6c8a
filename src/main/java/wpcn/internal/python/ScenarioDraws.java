package wpcn.internal.python;

import java.util.List;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.User;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.problem.ProblemWriter;
import wpcn.internal.study.Scenario;
import wpcn.internal.study.files.ScenarioFile;

/** A scenario's draws as flat arrays. */
public final class ScenarioDraws {
  private final Scenario scenario;
  private final Problem sample;

  /** Reads the text of a scenario file. */
  public ScenarioDraws(String json) {
    scenario = ScenarioFile.read(JsonValue.parse(json)).checked();
    sample = scenario.draw(1, 0);
  }

  /** {@return one of the scenario's problems as JSON} */
  public String problem() {
    return ProblemWriter.toJson(null, sample);
  }

  public double csiError() {
    return scenario.csiError();
  }

  /** {@return K, N_T, N_U and N_R} */
  public int[] shape() {
    User user = sample.users().get(0);
    ComplexMatrix downlink = user.downlink();
    return new int[] {
      sample.users().size(), downlink.rows(), downlink.columns(), user.uplink().columns()
    };
  }

  /** {@return the downlinks and the uplinks of some draws, as NumPy stores complex arrays} */
  public double[][] draw(long seed, long first, int count) {
    int[] shape = shape();
    int perAntenna = 2 * count * shape[0] * shape[2];
    double[][] links = {new double[perAntenna * shape[1]], new double[perAntenna * shape[3]]};
    for (int draw = 0; draw < count; draw++) {
      List<User> users = scenario.draw(seed, first + draw).users();
      for (int k = 0; k < users.size(); k++) {
        put(users.get(k).downlink(), links[0], draw * users.size() + k);
        put(users.get(k).uplink(), links[1], draw * users.size() + k);
      }
    }
    return links;
  }

  private static void put(ComplexMatrix matrix, double[] into, int place) {
    int start = 2 * place * matrix.rows() * matrix.columns();
    ResultRecord.put(matrix, matrix.columns(), into, start);
  }
}
