package wpcn.internal.python;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wpcn.ResultView;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.results.Answer;
import wpcn.internal.io.results.ResultField;
import wpcn.internal.io.results.ResultFields;
import wpcn.internal.io.results.ResultJson;
import wpcn.internal.io.text.Names;

/** The parts of a result that have no fixed size, as a JSON result has them. Most have none. */
final class Notes {
  /** The texts that all results of a batch share. */
  static final List<String> HEADING = List.of("objective", "utility", "method", "assumed");

  private static final List<ResultField> ELSEWHERE =
      List.of(ResultFields.NAME, ResultFields.STATUS, ResultFields.STOP_REASON);

  private static final ResultJson NOTED =
      new ResultJson(
          ResultFields.ALL.stream()
              .filter(field -> !ResultRecord.hasPlace(field) && !ELSEWHERE.contains(field))
              .filter(field -> !HEADING.contains(field.key()))
              .toList());

  private Notes() {}

  /** {@return the notes with the result's warnings, or null if there are none} */
  static @Nullable String of(Answer answer, SolveSettings settings) {
    ResultView result = answer instanceof Answer.Solved solved ? solved.result() : null;
    if (result != null && settings.expects(result.stopReason()) && NOTED.isEmpty(answer)) {
      return null;
    }
    return Json.text(
        json -> {
          json.writeStartObject();
          NOTED.writeMembers(json, answer);
          if (result != null) {
            texts(json, "warnings", warnings(result, settings));
          }
          json.writeEndObject();
        });
  }

  static void texts(JsonGenerator json, String key, List<String> texts) throws IOException {
    json.writeFieldName(key);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  /** What the status does not tell. Infeasibility and a deadline of one's own are plain answers. */
  private static List<String> warnings(ResultView result, SolveSettings settings) {
    List<String> warnings = new ArrayList<>(result.messages());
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
