package wpcn.internal.proof;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;

/** The proofs in a text, one after another and one step at a time. It knows no mathematics. */
public final class ProofReader {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private final JsonParser parser;

  /** Does not close the text. Byte-order marks, which joined files keep, count as spaces. */
  public ProofReader(Reader text) throws IOException {
    parser =
        JSON.createParser(
            new FilterReader(text) {
              @Override
              public int read(char[] into, int start, int length) throws IOException {
                int count = super.read(into, start, length);
                for (int i = start; i < start + count; i++) {
                  into[i] = into[i] == '\ufeff' ? ' ' : into[i];
                }
                return count;
              }
            });
  }

  public boolean hasNext() throws IOException {
    try {
      return parser.hasCurrentToken() || parser.nextToken() != null;
    } catch (JsonProcessingException e) {
      throw notJson(e);
    }
  }

  /** Passes over the next proof. */
  public void skip() throws IOException {
    read(step -> {});
  }

  /** Reads a proof to its end even if a step is refused, since its version may come last. */
  void read(Consumer<ProofStep> follower) throws IOException {
    boolean object = hasNext() && parser.isExpectedStartObjectToken();
    String format = "";
    String version = "none";
    Refusal refusal = new Refusal("has no list of steps", true);
    try {
      for (String key; object && (key = parser.nextFieldName()) != null; parser.skipChildren()) {
        boolean list = parser.nextToken() == JsonToken.START_ARRAY;
        format = key.equals("format") ? parser.getText() : format;
        version = key.equals("version") ? parser.getText() : version;
        if (key.equals("steps") && list) {
          refusal = null;
          for (long number = 0; parser.nextToken() != JsonToken.END_ARRAY; number++) {
            ProofStep step = new ProofStep(number, JSON.readTree(parser));
            try {
              if (refusal == null) {
                follower.accept(step);
              }
            } catch (Refusal first) {
              refusal = first;
            }
          }
        }
      }
    } catch (JsonProcessingException e) {
      throw notJson(e);
    }
    parser.clearCurrentToken();
    if (!format.equals("wpcn-proof")) {
      throw new Refusal("is not a proof: it has no \"format\": \"wpcn-proof\"", true);
    }
    if (!version.matches("1(\\.0)?")) {
      throw new Refusal("has the version " + version + ", but only 1 is known", true);
    }
    if (refusal != null) {
      throw refusal;
    }
  }

  private Refusal notJson(JsonProcessingException e) {
    String cause = e.getOriginalMessage().split(": | \\(|\n", 2)[0];
    int line = parser.currentLocation().getLineNr();
    return new Refusal("is cut short or is not JSON, at line " + line + ": " + cause, true);
  }
}
