package wpcn.internal.io.channels;

import static wpcn.internal.io.channels.AxisName.ANTENNA;
import static wpcn.internal.io.channels.AxisName.RECEIVER;
import static wpcn.internal.io.channels.AxisName.STATION;

import java.util.List;
import org.jspecify.annotations.Nullable;
import wpcn.Problem;

/** Checks that the two links' sizes fit together, and within a problem's limits. */
final class LinkSizes {
  private LinkSizes() {}

  static void check(LinkArray downlink, @Nullable LinkArray uplink) throws Misfit {
    if (uplink != null) {
      checkCounts(downlink, uplink);
    }
    atMost("K", downlink.users(), Problem.MAX_USERS);
    if (downlink.isUniform() && (uplink == null || uplink.isUniform())) {
      checkAntennas(downlink, uplink, 0, 0);
      return;
    }
    for (int draw = 0; draw < downlink.draws(); draw++) {
      for (int user = 0; user < downlink.users(); user++) {
        try {
          checkAntennas(downlink, uplink, user, draw);
        } catch (Misfit e) {
          String second = uplink == null ? "" : ", " + uplink.describe(user, draw);
          throw new Misfit(e.getMessage() + " (" + downlink.describe(user, draw) + second + ")");
        }
      }
    }
  }

  private static void checkCounts(LinkArray downlink, LinkArray uplink) throws Misfit {
    same("K", downlink.users(), uplink.users());
    if (downlink.draws() != uplink.draws()) {
      throw new Misfit(
          "the downlink has "
              + ChannelSummary.count(downlink.draws(), "draw", "draws")
              + ", but the uplink has "
              + uplink.draws());
    }
    List<Integer> down = downlink.drawLengths();
    List<Integer> up = uplink.drawLengths();
    // Draws on axes of 2 and 3 would be paired with the wrong ones on axes of 3 and 2.
    if (down.size() > 1 && up.size() > 1 && !down.equals(up)) {
      throw new Misfit(
          "the downlink's axes of draws have the lengths "
              + down
              + ", but the uplink's have "
              + up);
    }
  }

  private static void checkAntennas(
      LinkArray downlink, @Nullable LinkArray uplink, int user, int draw) throws Misfit {
    int antennas = downlink.antennas(ANTENNA, user, draw);
    if (uplink != null) {
      same("N_U", antennas, uplink.antennas(ANTENNA, user, draw));
      checkFarEnd("N_R", uplink, RECEIVER, user, draw);
    }
    checkFarEnd("N_T", downlink, STATION, user, draw);
    atMost("N_U", antennas, Problem.MAX_USER_ANTENNAS);
  }

  private static void checkFarEnd(String size, LinkArray link, AxisName end, int user, int draw)
      throws Misfit {
    int antennas = link.antennas(end, user, draw);
    if (antennas != link.antennas(end, 0, draw)) {
      throw new Misfit("the users differ in " + size);
    }
    atMost(size, antennas, Problem.MAX_ANTENNAS);
  }

  private static void same(String size, int down, int up) throws Misfit {
    if (down != up) {
      throw new Misfit(
          "the downlink has " + size + " = " + down + ", but the uplink has " + size + " = " + up);
    }
  }

  private static void atMost(String size, int count, int limit) throws Misfit {
    if (count > limit) {
      throw new Misfit(size + " is " + count + ", but the limit is " + limit);
    }
  }
}
