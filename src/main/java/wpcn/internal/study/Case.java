package wpcn.internal.study;

import java.util.Optional;
import wpcn.Harvester;
import wpcn.Method;
import wpcn.Objective;
import wpcn.Utility;

/** One way to treat a draw: the network's law, and who designs for what, and how. */
public record Case(Scenario scenario, Scheme scheme, Objective objective, Method method) {
  public Case with(Parameter parameter, double value) {
    return new Case(scenario.with(parameter, value), scheme, objective, method);
  }

  public Case with(Harvester other) {
    return new Case(scenario.withHarvester(other), scheme, objective, method);
  }

  public Case with(Scheme other) {
    return new Case(scenario, other, objective, method);
  }

  public Case with(Objective other) {
    return new Case(scenario, scheme, other, method);
  }

  public Case with(Method other) {
    return new Case(scenario, scheme, objective, other);
  }

  /** Why the method cannot make this case's design, if it cannot. */
  public Optional<String> obstacle() {
    if (method == Method.PAPER && scenario.utility() != Utility.THROUGHPUT) {
      return Optional.of("paper is the paper's Algorithm 1, which maximises only throughput");
    }
    if (method == Method.PAPER && sameDesign().scenario.hasTable()) {
      return Optional.of("paper is the paper's Algorithm 1, which needs a formula and not a table");
    }
    return scenario
        .beamLimit()
        .filter(limit -> method == Method.PAPER)
        .map(limit -> "paper is the paper's Algorithm 1, which cannot keep to " + limit.key());
  }

  /** A case with this one's design: that of the proposed scheme in the network believed in. */
  Case sameDesign() {
    Case proposed = with(Scheme.PROPOSED);
    return switch (scheme) {
      case PROPOSED -> this;
      case LINEAR ->
          proposed.with(new Harvester.Linear(scenario.get(Parameter.ASSUMED_EFFICIENCY)));
      case PERFECT_CSI -> proposed.with(Parameter.CSI_ERROR, 0);
      // No scenario has an error on the uplink alone.
      case NON_ROBUST -> scenario.csiError() == 0 ? proposed : this;
    };
  }
}
