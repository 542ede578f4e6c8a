package wpcn.internal.python;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wpcn.ResultView;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.text.Names;

/** The parts of a result that have no fixed size, as JSON. Most results have none. */
final class Notes {
  private Notes() {}

  /** {@return the notes, or null if there are none} */
  static @Nullable String of(ResultView result, SolveSettings settings) {
    List<String> messages = result.messages();
    List<ResultView.GridPoint> grid = result.tau0Grid();
    if (messages.isEmpty() && grid.isEmpty() && settings.expects(result.stopReason())) {
      return null;
    }
    return Json.text(
        json -> {
          json.writeStartObject();
          texts(json, "messages", messages);
          texts(json, "warnings", warnings(result, messages, settings));
          texts(json, "bindingLimits", result.bindingLimits());
          json.writeArrayFieldStart("tau0Grid");
          for (ResultView.GridPoint point : grid) {
            // NaN is written as text, which NumPy reads back.
            json.writeArray(new double[] {point.tau0(), point.value()}, 0, 2);
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }

  /** {@return the notes of a draw that has no result} */
  static String ofFailure(String error) {
    return Json.text(
        json -> {
          json.writeStartObject();
          json.writeStringField("error", error);
          json.writeEndObject();
        });
  }

  static void texts(JsonGenerator json, String key, List<String> texts) throws IOException {
    json.writeFieldName(key);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  /** What the status does not tell. Infeasibility and a deadline of one's own are plain answers. */
  private static List<String> warnings(
      ResultView result, List<String> messages, SolveSettings settings) {
    List<String> warnings = new ArrayList<>(messages);
    if (!result.hasAllocation()) {
      warnings.clear();
    } else if (!result.unpoweredUsers().isEmpty()) {
      // The first message lists the users whom admission control left out.
      warnings.remove(0);
    }
    if (!settings.expects(result.stopReason())) {
      warnings.add(
          "stopped at the "
              + Names.of(result.stopReason()).replace('-', ' ')
              + ", so the status is "
              + Names.of(result.status()));
    }
    return warnings;
  }
}
