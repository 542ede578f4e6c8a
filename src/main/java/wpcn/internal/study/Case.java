package wpcn.internal.study;

import wpcn.Method;
import wpcn.Objective;

/** One way to treat a draw: the network's law, and who designs for what, and how. */
public record Case(Scenario scenario, Scheme scheme, Objective objective, Method method) {
  public Case with(Parameter parameter, double value) {
    return new Case(scenario.with(parameter, value), scheme, objective, method);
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
}
