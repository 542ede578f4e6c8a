package wpcn.internal.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import wpcn.ComplexMatrix;

/** Writes JSON on one line, with every digit of each number and null where it is not finite. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  /** Writes one JSON value. */
  @FunctionalInterface
  public interface Content {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private Json() {}

  /** Writes one value and no line end. {@code out} is neither flushed nor closed. */
  public static void write(Writer out, Content body) {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      body.writeTo(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** {@return one value as text, with no line end} */
  public static String text(Content body) {
    StringWriter out = new StringWriter();
    write(out, body);
    return out.toString();
  }

  /** Writes a number field; JSON has no NaN or infinity, so those are null. */
  public static void number(JsonGenerator json, String key, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumberField(key, value);
    } else {
      json.writeNullField(key);
    }
  }

  /** Writes a matrix field as {@code {"re": rows, "im": rows}}. */
  public static void matrix(JsonGenerator json, String key, ComplexMatrix matrix)
      throws IOException {
    json.writeFieldName(key);
    matrix(json, matrix);
  }

  /** The same for a value with no key. */
  public static void matrix(JsonGenerator json, ComplexMatrix matrix) throws IOException {
    json.writeStartObject();
    part(json, "re", matrix, true);
    part(json, "im", matrix, false);
    json.writeEndObject();
  }

  private static void part(JsonGenerator json, String key, ComplexMatrix matrix, boolean real)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (int i = 0; i < matrix.rows(); i++) {
      json.writeStartArray();
      for (int j = 0; j < matrix.columns(); j++) {
        json.writeNumber(real ? matrix.re(i, j) : matrix.im(i, j));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
