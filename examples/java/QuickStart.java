import wpcn.ComplexMatrix;
import wpcn.Harvester;
import wpcn.Problem;
import wpcn.Result;
import wpcn.Solver;
import wpcn.User;

/** One sensor with one antenna, between a station and a receiver with two each. */
public final class QuickStart {
  public static void main(String[] args) {
    ComplexMatrix downlink = ComplexMatrix.of(new double[][] {{0.012}, {0.004}});
    ComplexMatrix uplink = ComplexMatrix.of(new double[][] {{8e-5, -3e-5}});
    User sensor =
        User.builder(downlink, uplink)
            .harvester(new Harvester.Logistic(0.024, 150, 0.014))
            .circuitPower(5e-6)
            .amplifierEfficiency(0.2)
            .csiError(0.05)
            .build();
    Problem problem = Problem.builder().maxPower(3.16).noisePower(3.16e-13).addUser(sensor).build();
    Result result = new Solver().solve(problem);
    System.out.println(result.status() + ": " + result.value() + " bit/s/Hz");
    System.out.println("harvest for " + result.tau0() + " s, send for " + result.tau(0) + " s");
  }
}
