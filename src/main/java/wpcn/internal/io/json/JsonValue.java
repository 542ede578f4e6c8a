package wpcn.internal.io.json;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.InvalidProblemException;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;

/**
 * A JSON value that knows its path, such as {@code users[2].downlink.re}. Each getter throws an
 * {@link InputException} with that path if the value is missing or of another type.
 */
public final class JsonValue {
  private static final Pattern PLAIN_KEY = Pattern.compile("[\\w-]{1,60}");
  private static final Pattern ENDS_IN_DIGIT = Pattern.compile("\\d\\W?\\s*$");
  private static final List<String> MATRIX_KEYS = List.of("re", "im");

  private final @Nullable Object value;

  /** Formed only for an error, since a batch reads millions of values. */
  private final Supplier<String> path;

  private JsonValue(@Nullable Object value, Supplier<String> path) {
    this.value = value;
    this.path = path;
  }

  /** {@return the one value in the text} A repeated key or text after the value is an error. */
  public static JsonValue parse(String text) {
    return new JsonValue(JsonTree.parse(text), () -> "");
  }

  /** {@return this value, with paths that start from it} */
  JsonValue asRoot() {
    return new JsonValue(value, () -> "");
  }

  /** {@return whether the key that led here was there, even with null} */
  public boolean isPresent() {
    return value != null;
  }

  public boolean isNull() {
    return JsonToken.VALUE_NULL.equals(value);
  }

  public boolean isNumber() {
    return value instanceof Double;
  }

  public boolean isText() {
    return value instanceof String;
  }

  public boolean isList() {
    return value instanceof List;
  }

  public boolean isObject() {
    return value instanceof Map;
  }

  /** {@return this object's member, which need not be {@linkplain #isPresent present}} */
  public JsonValue get(String key) {
    return new JsonValue(members().get(key), () -> child(path.get(), key));
  }

  /** {@return this object's keys, in the order written} */
  public List<String> keys() {
    return members().keySet().stream().map(String.class::cast).toList();
  }

  /** {@return this object, once each of its keys is seen to be a known one} */
  public JsonValue allowOnly(Collection<String> known) {
    for (Object key : members().keySet()) {
      if (key instanceof String name && !known.contains(name)) {
        throw get(name).error(Names.unknownKey(name, known));
      }
    }
    return this;
  }

  public List<JsonValue> list() {
    List<?> items = items("a list");
    List<JsonValue> values = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      values.add(item(items, i));
    }
    return values;
  }

  public String text() {
    if (value instanceof String text) {
      return text;
    }
    throw mismatch("text in quotes");
  }

  public boolean bool() {
    if (JsonToken.VALUE_TRUE.equals(value) || JsonToken.VALUE_FALSE.equals(value)) {
      return JsonToken.VALUE_TRUE.equals(value);
    }
    throw mismatch("true or false");
  }

  /** {@return a finite number} */
  public double number() {
    if (value instanceof Double number && Double.isFinite(number)) {
      return number;
    }
    throw mismatch("a finite number");
  }

  /** {@return watts, from a number or from text with a unit} */
  public double power() {
    return quantity(Units::power, "a number of watts or text with a unit, such as \"35 dBm\"");
  }

  /** {@return seconds, from a number or from text with a unit} */
  public double seconds() {
    return quantity(Units::seconds, "a number of seconds or text with a unit, such as \"5 ms\"");
  }

  /** {@return a fraction, from a number or from text such as "20%"} */
  public double fraction() {
    return quantity(Units::fraction, "a number or a percentage such as \"20%\"");
  }

  /** {@return the constant with this name, such as "max-sum"} */
  public <E extends Enum<E>> E named(Class<E> type) {
    String name = text();
    try {
      return Names.parse(type, name);
    } catch (InputException e) {
      throw error(e.reason());
    }
  }

  /** {@return the matrix {@code {"re": rows, "im": rows}}, where {@code im} is optional} */
  public ComplexMatrix matrix() {
    if (!isObject()) {
      throw mismatch("a matrix such as {\"re\": [[1, 2]], \"im\": [[0, 1]]}");
    }
    double[][] re = allowOnly(MATRIX_KEYS).get("re").rows();
    JsonValue im = get("im");
    try {
      // Zeros shaped as re's rows, so that a ragged re costs no more memory than its text.
      return ComplexMatrix.of(re, im.isPresent() ? im.rows() : zerosLike(re));
    } catch (InvalidProblemException e) {
      throw error(e);
    }
  }

  /** {@return an error that names this value} */
  public InputException error(String reason) {
    return error(path.get(), reason);
  }

  /** {@return the API's complaint about a field of this object, with the field's full path} */
  public InputException error(InvalidProblemException e) {
    String here = path.get();
    return error(here.isEmpty() ? e.field() : here + "." + e.field(), e.reason());
  }

  public static InputException error(String path, String reason) {
    return path.isEmpty() ? new InputException(reason) : new InputException(path, reason);
  }

  static String child(String parent, String key) {
    String shown = PLAIN_KEY.matcher(key).matches() ? key : Names.quote(key);
    return parent.isEmpty() ? shown : parent + "." + shown;
  }

  private double quantity(ToDoubleFunction<String> parser, String expected) {
    if (isNumber()) {
      return number();
    }
    // "35" in quotes may as well be dBm as watts.
    if (!(value instanceof String text) || lacksUnit(text)) {
      throw mismatch(expected);
    }
    try {
      return parser.applyAsDouble(text);
    } catch (InputException e) {
      throw error(e.reason());
    }
  }

  private static boolean lacksUnit(String text) {
    return !text.contains("%") && ENDS_IN_DIGIT.matcher(text).find();
  }

  private double[][] rows() {
    List<?> rows = items("a list of rows");
    double[][] numbers = new double[rows.size()][];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = item(rows, i).row();
    }
    return numbers;
  }

  private double[] row() {
    List<?> entries = items("a row in its own brackets, as in [[1, 2]] or [[1], [2]]");
    double[] numbers = new double[entries.size()];
    for (int j = 0; j < numbers.length; j++) {
      numbers[j] = item(entries, j).number();
    }
    return numbers;
  }

  private static double[][] zerosLike(double[][] rows) {
    double[][] zeros = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      zeros[i] = new double[rows[i].length];
    }
    return zeros;
  }

  private JsonValue item(List<?> items, int index) {
    return new JsonValue(items.get(index), () -> path.get() + "[" + index + "]");
  }

  private List<?> items(String expected) {
    if (value instanceof List<?> items) {
      return items;
    }
    throw mismatch(expected);
  }

  private Map<?, ?> members() {
    if (value instanceof Map<?, ?> members) {
      return members;
    }
    throw mismatch("an object in braces");
  }

  private InputException mismatch(String expected) {
    return error(value == null ? "is missing" : "must be " + expected + ", but is " + shown(value));
  }

  private static String shown(Object value) {
    if (value instanceof String text) {
      return Names.quote(text);
    }
    if (value instanceof Double number) {
      return Units.format(number, 15);
    }
    if (value instanceof JsonToken token) {
      return token.asString();
    }
    return value instanceof List ? "a list" : "an object";
  }
}
