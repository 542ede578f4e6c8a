package wpcn.internal.python;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.InvalidProblemException;
import wpcn.Problem;
import wpcn.User;
import wpcn.internal.io.InputException;
import wpcn.internal.io.channels.ChannelSet;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.problem.ImpossibleHarvester;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.problem.ProblemReader;

/** A problem whose channels are placeholders, to be replaced by each draw's. Immutable. */
public final class ProblemTemplate {
  final @Nullable String name;
  final Problem problem;
  private final List<ChannelErrors> errors = new ArrayList<>();
  private final DrawValues byDraw;

  /**
   * A user's channel errors as they were given; a {@link User} tells only the radii for its own
   * channels. A radius is NaN where it follows from the variance.
   */
  private record ChannelErrors(double variance, double downlinkRadius, double uplinkRadius) {
    static final ChannelErrors NONE = new ChannelErrors(0, 0, 0);

    ChannelErrors replacedBy(JsonValue level) {
      JsonValue own = level.get("csiError");
      JsonValue downlink = level.get("downlinkError");
      JsonValue uplink = level.get("uplinkError");
      return own.isPresent()
          ? new ChannelErrors(own.fraction(), Double.NaN, Double.NaN)
          : new ChannelErrors(
              variance,
              downlink.isPresent() ? downlink.number() : downlinkRadius,
              uplink.isPresent() ? uplink.number() : uplinkRadius);
    }

    User.Builder applyTo(User.Builder user) {
      user.csiError(variance);
      if (!Double.isNaN(downlinkRadius)) {
        user.downlinkError(downlinkRadius);
      }
      return Double.isNaN(uplinkRadius) ? user : user.uplinkError(uplinkRadius);
    }
  }

  /** Reads a problem file that has the key "defaults". Values by draw replace the file's. */
  public ProblemTemplate(String text, DrawValues byDraw) {
    this.byDraw = byDraw;
    NamedProblem named = ProblemReader.read(text);
    name = named.name();
    problem = named.problem();
    JsonValue json = JsonValue.parse(text);
    ChannelErrors shared = ChannelErrors.NONE.replacedBy(json.get("defaults"));
    json.get("users").list().forEach(user -> errors.add(shared.replacedBy(user)));
    byDraw.check(problem);
  }

  /** {@return the problem with one draw's channels} */
  Problem fill(ChannelSet channels, int draw) {
    List<User> users = new ArrayList<>(errors.size());
    for (int k = 0; k < errors.size(); k++) {
      try {
        users.add(user(channels, k, draw));
      } catch (InvalidProblemException e) {
        throw new InputException("users[" + k + "]." + e.field(), e.reason());
      }
    }
    return byDraw.applyTo(problem.toBuilder().users(users), draw).build();
  }

  List<String> warnings() {
    return problem.users().stream()
        .map(User::harvester)
        .distinct()
        .flatMap(harvester -> ImpossibleHarvester.warning(harvester).stream())
        .limit(1)
        .toList();
  }

  private User user(ChannelSet channels, int k, int draw) {
    User given = problem.users().get(k);
    ComplexMatrix downlink = channels.downlink(k, draw);
    User.Builder user =
        given.hasUplink()
            ? User.builder(downlink, channels.uplink(k, draw))
            : User.builder(downlink);
    errors
        .get(k)
        .applyTo(user)
        .harvester(given.harvester())
        .circuitPower(given.circuitPower())
        .amplifierEfficiency(given.amplifierEfficiency())
        .weight(given.weight());
    return byDraw.applyTo(user, k, draw).build();
  }
}
