package wpcn.internal.io.json;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.TextInput;

/** One JSON value of a file, not parsed until asked, so that any thread can do that work. */
public final class JsonDocument {
  private final String where;
  private final String text;
  private final Supplier<JsonValue> value;

  private JsonDocument(String where, String text, Supplier<JsonValue> value) {
    this.where = where;
    this.text = text;
    this.value = value;
  }

  public static JsonDocument of(String where, String text) {
    return new JsonDocument(where, text, () -> JsonValue.parse(requireUnicode(text)));
  }

  public static JsonDocument of(String where, JsonValue value) {
    return new JsonDocument(where, "", () -> value);
  }

  static JsonDocument refused(String where, String start, String reason) {
    return new JsonDocument(
        where,
        start,
        () -> {
          throw new InputException(reason);
        });
  }

  /** {@return the place to put in front of errors, such as "cases.jsonl, line 3"} */
  public String where() {
    return where;
  }

  /** {@return the characters that this holds in memory} */
  public int length() {
    return text.length();
  }

  /** {@return the value} Its errors do not include {@link #where}. */
  public JsonValue parse() {
    return value.get();
  }

  /** {@return the "name" of a document that may be faulty, if it can be made out} */
  public @Nullable String salvageName() {
    try {
      String name = text.isEmpty() ? parse().get("name").text() : JsonTree.peek(text, "name");
      return name == null || Names.isTooLong(name) ? null : name;
    } catch (InputException noName) {
      return null;
    }
  }

  private static String requireUnicode(String text) {
    int at = text.indexOf(TextInput.BAD_BYTES);
    while (at > 0 && Character.isHighSurrogate(text.charAt(at - 1))) {
      at = text.indexOf(TextInput.BAD_BYTES, at + 1);
    }
    if (at >= 0) {
      throw new InputException(
          "has bytes that are not text, at character " + (at + 1) + "; save the file as UTF-8");
    }
    return text;
  }
}
