package wpcn.internal.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;

/**
 * Builds maps, lists, strings, doubles and {@link JsonToken}s (true, false, null) from JSON text.
 * Jackson's own tree would add a quarter of a second to start-up, and its errors name no path.
 */
final class JsonTree {
  /** A problem nests six deep. */
  private static final int MAX_DEPTH = 32;

  /** Inner lists hold users, rows or entries, and objects a few keys: all far fewer than this. */
  private static final int MAX_MEMBERS = 65_536;

  /** NaN is let through so that the reader of the field can refuse it by name. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();

  private final JsonParser parser;
  private final String text;

  /** The key whose value was read last, until the next key is read. */
  private @Nullable String finishedKey;

  private JsonTree(JsonParser parser, String text) {
    this.text = text;
    this.parser = parser;
  }

  /** {@return the one value that the text holds} */
  static Object parse(String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonTree(parser, text).whole();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** {@return an object's text under a key, if that comes before any fault in the JSON} */
  static @Nullable String peek(String text, String key) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        if (parser.nextToken() == JsonToken.VALUE_STRING && key.equals(parser.currentName())) {
          return parser.getText();
        }
        parser.skipChildren();
      }
      return null;
    } catch (IOException fault) {
      return null;
    }
  }

  private Object whole() throws IOException {
    int end = -1;
    try {
      if (parser.nextToken() == null) {
        throw new InputException("is empty");
      }
      Object value = value(0);
      end = (int) Math.min(text.length(), parser.currentLocation().getCharOffset());
      if (parser.nextToken() != null) {
        throw trailing(end);
      }
      return value;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      if (end >= 0) {
        throw trailing(end);
      }
      SyntaxFault fault = SyntaxFault.of(text, e, at);
      JsonStreamContext context = parser.getParsingContext();
      // The parser keeps a key until it has read the next, but a fault after its value is not its.
      boolean pastMember =
          finishedKey != null
              && finishedKey.equals(context.getCurrentName())
              && context.inObject()
              && !fault.touchesValue(text);
      boolean inContainer = !context.inRoot() && (fault.betweenMembers() || pastMember);
      throw error(
          inContainer ? context.getParent() : context,
          "not valid JSON at " + SyntaxFault.place(text, fault.offset()) + ": " + fault.cause());
    }
  }

  private Object value(int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw error(parser.getParsingContext(), "is nested more than " + MAX_DEPTH + " deep");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(depth);
      case START_ARRAY -> list(depth);
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      default -> parser.currentToken();
    };
  }

  private Map<String, Object> object(int depth) throws IOException {
    Map<String, Object> members = new LinkedHashMap<>();
    JsonStreamContext context = parser.getParsingContext();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      finishedKey = null;
      if (members.containsKey(key)) {
        throw error(context, "is given twice");
      }
      requireRoom(context, members.size());
      parser.nextToken();
      members.put(key, value(depth + 1));
      finishedKey = key;
    }
    finishedKey = null;
    return members;
  }

  private List<Object> list(int depth) throws IOException {
    List<Object> items = new ArrayList<>();
    JsonStreamContext context = parser.getParsingContext();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (depth > 0) {
        requireRoom(context, items.size());
      }
      items.add(value(depth + 1));
    }
    return items;
  }

  private static void requireRoom(JsonStreamContext container, int size) {
    if (size == MAX_MEMBERS) {
      throw error(container.getParent(), "has more than " + MAX_MEMBERS + " entries");
    }
  }

  private InputException trailing(int end) {
    int at = end;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    String place = SyntaxFault.place(text, at);
    return new InputException(
        text.substring(at).strip().equals(",")
            ? "a trailing comma follows the JSON value, at " + place + "; remove it"
            : "more text follows the JSON value, at "
                + place
                + "; a batch is a .jsonl file with one value on each line");
  }

  private static InputException error(JsonStreamContext context, String reason) {
    return JsonValue.error(path(context), reason);
  }

  private static String path(JsonStreamContext context) {
    if (context.inRoot()) {
      return "";
    }
    String parent = path(context.getParent());
    if (context.inArray()) {
      return context.hasCurrentIndex() ? parent + "[" + context.getCurrentIndex() + "]" : parent;
    }
    return context.hasCurrentName() ? JsonValue.child(parent, context.getCurrentName()) : parent;
  }
}
