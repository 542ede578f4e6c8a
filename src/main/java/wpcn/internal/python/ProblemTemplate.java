package wpcn.internal.python;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wpcn.InvalidProblemException;
import wpcn.Problem;
import wpcn.User;
import wpcn.internal.io.InputException;
import wpcn.internal.io.channels.ChannelSet;
import wpcn.internal.io.problem.ImpossibleHarvester;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.problem.ProblemReader;

/** A problem whose channels are placeholders, to be replaced by each draw's. Immutable. */
public final class ProblemTemplate {
  final @Nullable String name;
  final Problem problem;
  private final DrawValues byDraw;

  /** Reads a problem file. Values by draw replace the file's. */
  public ProblemTemplate(String text, DrawValues byDraw) {
    this.byDraw = byDraw;
    NamedProblem named = ProblemReader.read(text);
    name = named.name();
    problem = named.problem();
    byDraw.check(problem);
  }

  /** {@return the problem with one draw's channels} */
  Problem fill(ChannelSet channels, int draw) {
    List<User> users = new ArrayList<>(problem.users().size());
    for (int k = 0; k < problem.users().size(); k++) {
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
    User.Builder user =
        given.toBuilder(
            channels.downlink(k, draw), given.hasUplink() ? channels.uplink(k, draw) : null);
    return byDraw.applyTo(user, k, draw).build();
  }
}
