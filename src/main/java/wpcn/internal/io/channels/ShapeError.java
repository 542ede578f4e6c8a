package wpcn.internal.io.channels;

import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.Variable;
import wpcn.internal.io.channels.ChannelSet.Request;

/** Words the error for arrays that do not fit: the shapes found, those expected, and the flag. */
final class ShapeError {
  private ShapeError() {}

  static InputException of(
      Request request,
      Variable downlink,
      Variable uplink,
      boolean matlab,
      String cause,
      boolean fitsFlipped) {
    boolean flagged = request.receiveByTransmit();
    return new InputException(
        String.join(
            "\n  ",
            "the shapes do not fit: " + cause,
            "found:    " + pair(request, downlink.describe(), uplink.describe()),
            "expected: "
                + pair(
                    request,
                    stacked(flagged ? "N_U×N_T" : "N_T×N_U", matlab),
                    stacked(flagged ? "N_R×N_U" : "N_U×N_R", matlab))
                + (matlab
                    ? ", or cell arrays of K matrices, with an optional last axis of draws"
                    : ", with an optional first axis of draws"),
            advice(flagged, fitsFlipped)));
  }

  private static String pair(Request request, String downlink, String uplink) {
    return request.downlinkName()
        + " is "
        + downlink
        + " and "
        + request.uplinkName()
        + " is "
        + uplink;
  }

  private static String stacked(String matrix, boolean matlab) {
    return matlab ? matrix + "×K" : "K×" + matrix;
  }

  private static String advice(boolean flagged, boolean fitsFlipped) {
    String change =
        flagged
            ? "If the matrices are transmit × receive, leave out "
            : "If the matrices are receive × transmit, as in y = Hx, add ";
    return change + ChannelSet.CONVENTION_FLAG + (fitsFlipped ? "; the shapes then fit." : ".");
  }
}
