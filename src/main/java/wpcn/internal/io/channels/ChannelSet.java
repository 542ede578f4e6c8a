package wpcn.internal.io.channels;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.ArrayFile;
import wpcn.internal.io.arrays.Variable;

/** Both links of every user in every draw, from arrays whose shapes were seen to fit together. */
public final class ChannelSet {
  /** The flag that sets {@link Request#receiveByTransmit}. */
  public static final String CONVENTION_FLAG = "--receive-by-transmit";

  /** A mean power gain of −10 dB is more than a link a few wavelengths long has. */
  private static final double SUSPECT_GAIN = 0.1;

  /** Draws that are looked at to tell whether path loss was left out. */
  private static final int SAMPLED_DRAWS = 16;

  private final Stack downlink;
  private final Stack uplink;
  private final boolean adjoint;

  /**
   * Where the channels are.
   *
   * @param receiveByTransmit whether each matrix is stored for y = Hx, as the conjugate transpose
   *     of the problem's
   */
  public record Request(
      Path downlinkFile,
      String downlinkName,
      Path uplinkFile,
      String uplinkName,
      boolean receiveByTransmit) {
    /** {@return the file or files, for messages} */
    public String where() {
      return downlinkFile.equals(uplinkFile)
          ? downlinkFile.toString()
          : downlinkFile + " and " + uplinkFile;
    }
  }

  private ChannelSet(Stack downlink, Stack uplink, boolean adjoint) {
    this.downlink = downlink;
    this.uplink = uplink;
    this.adjoint = adjoint;
  }

  /** {@return the channels} An error names the file, and the shapes if they do not fit. */
  public static ChannelSet read(Request request) {
    ArrayFile first = ArrayFile.of(request.downlinkFile());
    ArrayFile second = ArrayFile.of(request.uplinkFile());
    if (first.isMatlab() != second.isMatlab()) {
      throw new InputException(request.where(), "must both be MATLAB files, or both NumPy files");
    }
    Variable down = first.read(request.downlinkName(), "Name the downlink with --downlink-var.");
    Variable up = second.read(request.uplinkName(), "Name the uplink with --uplink-var.");
    try {
      return of(request, down, up, first.isMatlab());
    } catch (InputException e) {
      throw e.in(request.where());
    }
  }

  public static ChannelSet of(Request request, Variable down, Variable up, boolean matlab) {
    Stack downlink = Stack.of(request.downlinkName(), down, matlab);
    Stack uplink = Stack.of(request.uplinkName(), up, matlab);
    if (downlink == null || uplink == null) {
      String name = downlink == null ? request.downlinkName() : request.uplinkName();
      boolean empty = (downlink == null ? down : up).shape().contains(0);
      String cause = name + (empty ? " is empty" : " has the wrong number of axes");
      throw ShapeError.of(request, down, up, matlab, cause, false);
    }
    ChannelSet channels = new ChannelSet(downlink, uplink, request.receiveByTransmit());
    String cause = channels.misfit();
    if (cause != null) {
      throw ShapeError.of(request, down, up, matlab, cause, channels.flipped().misfit() == null);
    }
    return channels;
  }

  public int users() {
    return downlink.users();
  }

  public int draws() {
    return downlink.draws();
  }

  /** {@return a draw's index as the program that wrote it counts: from 1 in MATLAB} */
  public int drawNumber(int draw) {
    return draw + (downlink.isNumpy() ? 0 : 1);
  }

  /** {@return whether the arrays have an axis of draws, even of length 1} */
  public boolean hasDrawAxis() {
    return downlink.hasDrawAxis() || uplink.hasDrawAxis();
  }

  /** {@return Ĝ, station antennas × user antennas} */
  public ComplexMatrix downlink(int user, int draw) {
    return downlink.matrix(user, draw, adjoint);
  }

  /** {@return Ĥ, user antennas × receiver antennas} */
  public ComplexMatrix uplink(int user, int draw) {
    return uplink.matrix(user, draw, adjoint);
  }

  /** {@return the entries of one draw, judged by its first user} */
  public long entriesPerDraw() {
    return (long) users() * userAntennas(0, 0) * (stationAntennas(0, 0) + receiverAntennas(0, 0));
  }

  /** {@return signs that the arrays, though they fit, do not mean what they are taken to mean} */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (userAntennas(0, 0) > stationAntennas(0, 0) && flipped().misfit() == null) {
      doubts.add(
          "as read, a user has more antennas ("
              + userAntennas(0, 0)
              + ") than the station ("
              + stationAntennas(0, 0)
              + "). If the matrices are "
              + (adjoint ? "transmit × receive, leave out " : "receive × transmit, add ")
              + CONVENTION_FLAG);
    }
    addGainDoubt(doubts, "downlink", downlink);
    addGainDoubt(doubts, "uplink", uplink);
    return doubts;
  }

  private static void addGainDoubt(List<String> doubts, String link, Stack stack) {
    double power = 0;
    long entries = 0;
    for (int draw = 0; draw < Math.min(stack.draws(), SAMPLED_DRAWS); draw++) {
      for (int user = 0; user < stack.users(); user++) {
        double[] parts = finiteParts(stack, user, draw);
        for (double part : parts) {
          power += part * part;
        }
        entries += parts.length / 2;
      }
    }
    if (power > SUSPECT_GAIN * (double) entries) {
      long decibels = Math.round(10 * Math.log10(power / (double) entries));
      doubts.add(
          "the "
              + link
              + "'s mean power gain is "
              + decibels
              + " dB, which looks as if path loss was left out; entries are amplitudes that include it");
    }
  }

  /** A matrix that is not finite is reported when its draw is solved. */
  private static double[] finiteParts(Stack stack, int user, int draw) {
    try {
      return stack.matrix(user, draw, false).toInterleaved();
    } catch (InputException notFinite) {
      return new double[0];
    }
  }

  private ChannelSet flipped() {
    return new ChannelSet(downlink, uplink, !adjoint);
  }

  /** {@return why the two links do not fit together or within the limits, or null if they do} */
  private @Nullable String misfit() {
    if (users() != uplink.users()) {
      return "the downlink has K = " + users() + ", but the uplink has K = " + uplink.users();
    }
    if (draws() != uplink.draws()) {
      return "the downlink has " + draws() + " draws, but the uplink has " + uplink.draws();
    }
    if (users() > Problem.MAX_USERS) {
      return overLimit("K", users(), Problem.MAX_USERS);
    }
    int distinctDraws = downlink.isUniform() && uplink.isUniform() ? 1 : draws();
    for (int draw = 0; draw < distinctDraws; draw++) {
      for (int user = 0; user < users(); user++) {
        String cause = misfit(user, draw);
        if (cause != null) {
          return downlink.isUniform() && uplink.isUniform()
              ? cause
              : cause
                  + " ("
                  + downlink.describeCell(user, draw)
                  + ", "
                  + uplink.describeCell(user, draw)
                  + ")";
        }
      }
    }
    return null;
  }

  private @Nullable String misfit(int user, int draw) {
    int antennas = userAntennas(user, draw);
    int sending = uplink.rows(user, draw, adjoint);
    if (antennas != sending) {
      return "the downlink has N_U = " + antennas + ", but the uplink has N_U = " + sending;
    }
    if (stationAntennas(user, draw) != stationAntennas(0, draw)) {
      return "the users differ in N_T";
    }
    if (receiverAntennas(user, draw) != receiverAntennas(0, draw)) {
      return "the users differ in N_R";
    }
    if (antennas > Problem.MAX_USER_ANTENNAS) {
      return overLimit("N_U", antennas, Problem.MAX_USER_ANTENNAS);
    }
    if (stationAntennas(user, draw) > Problem.MAX_ANTENNAS) {
      return overLimit("N_T", stationAntennas(user, draw), Problem.MAX_ANTENNAS);
    }
    return receiverAntennas(user, draw) > Problem.MAX_ANTENNAS
        ? overLimit("N_R", receiverAntennas(user, draw), Problem.MAX_ANTENNAS)
        : null;
  }

  private static String overLimit(String size, int count, int limit) {
    return size + " is " + count + ", but the limit is " + limit;
  }

  private int stationAntennas(int user, int draw) {
    return downlink.rows(user, draw, adjoint);
  }

  private int userAntennas(int user, int draw) {
    return downlink.columns(user, draw, adjoint);
  }

  private int receiverAntennas(int user, int draw) {
    return uplink.columns(user, draw, adjoint);
  }
}
