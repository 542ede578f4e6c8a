package wpcn.internal.study;

import static wpcn.internal.study.Parameter.ANTENNA_POWER;
import static wpcn.internal.study.Parameter.DOWNLINK_RICIAN;
import static wpcn.internal.study.Parameter.MAX_BEAMS;
import static wpcn.internal.study.Parameter.MAX_DISTANCE;
import static wpcn.internal.study.Parameter.MIN_DISTANCE;
import static wpcn.internal.study.Parameter.PHASE_BITS;
import static wpcn.internal.study.Parameter.PHASE_ONLY;
import static wpcn.internal.study.Parameter.RECEIVER_ANTENNAS;
import static wpcn.internal.study.Parameter.RECEIVER_DISTANCE;
import static wpcn.internal.study.Parameter.RECEIVER_GAIN;
import static wpcn.internal.study.Parameter.STATION_ANTENNAS;
import static wpcn.internal.study.Parameter.STATION_GAIN;
import static wpcn.internal.study.Parameter.TAU0;
import static wpcn.internal.study.Parameter.UPLINK_RICIAN;
import static wpcn.internal.study.Parameter.USERS;
import static wpcn.internal.study.Parameter.USER_ANTENNAS;
import static wpcn.internal.study.Parameter.USER_GAIN;

import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.User;
import wpcn.Utility;

/** Draws a scenario's users, and makes a problem of them. */
final class RandomNetwork {
  private static final int DISTANCE = 0;
  private static final int BEARING = 1;
  private static final int DOWNLINK = 2;
  private static final int UPLINK = 3;

  private final Scenario scenario;

  private RandomNetwork(Scenario scenario) {
    this.scenario = scenario;
  }

  static Problem draw(Scenario scenario, KeyedRandom random) {
    RandomNetwork network = new RandomNetwork(scenario);
    Problem.Builder problem = withoutUsers(scenario);
    for (int k = 0; k < scenario.count(USERS); k++) {
      problem.addUser(network.user(random.at(k)));
    }
    return problem.build();
  }

  /** What all of a scenario's draws share. */
  static Problem.Builder withoutUsers(Scenario scenario) {
    Problem.Builder problem =
        Problem.builder()
            .utility(scenario.utility())
            .maxPower(scenario.maxPower())
            .antennaPower(scenario.antennaPowers())
            .antennaGroups(scenario.antennaGroups())
            .noisePower(scenario.noisePower())
            .slot(scenario.slot());
    if (scenario.uses(ANTENNA_POWER)) {
      problem.antennaPower(scenario.get(ANTENNA_POWER));
    }
    if (scenario.uses(MAX_BEAMS)) {
      problem.maxBeams(scenario.count(MAX_BEAMS));
    }
    if (!Double.isNaN(scenario.get(PHASE_ONLY))) {
      problem.phaseOnly(scenario.uses(PHASE_ONLY));
    }
    if (scenario.uses(PHASE_BITS)) {
      problem.phaseBits(scenario.count(PHASE_BITS));
    }
    if (!Double.isNaN(scenario.get(TAU0))) {
      problem.tau0(scenario.get(TAU0));
    }
    return problem;
  }

  private User user(KeyedRandom random) {
    double near = scenario.get(MIN_DISTANCE);
    double distance = near + (scenario.get(MAX_DISTANCE) - near) * random.at(DISTANCE).uniform();
    ComplexMatrix downlink =
        link(STATION_ANTENNAS, USER_ANTENNAS, STATION_GAIN, DOWNLINK_RICIAN)
            .draw(random.at(DOWNLINK), distance);
    User.Builder user =
        scenario.utility() == Utility.THROUGHPUT
            ? User.builder(downlink, uplink(random, distance))
            : User.builder(downlink);
    return user.harvester(scenario.harvester())
        .circuitPower(scenario.circuitPower())
        .amplifierEfficiency(scenario.amplifierEfficiency())
        .csiError(scenario.csiError())
        .build();
  }

  private ComplexMatrix uplink(KeyedRandom random, double fromStation) {
    double bearing = random.at(BEARING).angle();
    double toReceiver =
        StrictMath.hypot(
            scenario.get(RECEIVER_DISTANCE) - fromStation * StrictMath.cos(bearing),
            fromStation * StrictMath.sin(bearing));
    return link(USER_ANTENNAS, RECEIVER_ANTENNAS, RECEIVER_GAIN, UPLINK_RICIAN)
        .draw(random.at(UPLINK), toReceiver);
  }

  private Link link(Parameter rows, Parameter columns, Parameter gain, Parameter rician) {
    return new Link(
        scenario,
        scenario.count(rows),
        scenario.count(columns),
        scenario.get(gain) + scenario.get(USER_GAIN),
        scenario.get(rician));
  }
}
