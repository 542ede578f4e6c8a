package wpcn.internal.io.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.problem.NamedProblem;

/** One problem's result, field by field, whether it comes from the solver, Python or a file. */
@FunctionalInterface
public interface ResultValues {
  /**
   * {@return the value in the form that {@link ResultField} gives, or null if there is no such
   * field}
   */
  @Nullable Object get(ResultField field);

  default boolean holds(ResultField.Needs needs) {
    return switch (needs) {
      case NOTHING -> true;
      case ALLOCATION -> !Double.isNaN(number(ResultFields.VALUE));
      case GRADIENTS -> !Double.isNaN(number(ResultFields.MAX_POWER_GRADIENT));
    };
  }

  /** {@return a field that is one number, or NaN} */
  default double number(ResultField field) {
    return get(field) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** {@return a field that is a list, or no items} */
  default List<?> list(ResultField field) {
    return get(field) instanceof List<?> items ? items : List.of();
  }

  /** {@return a text field as one string, which may be empty} */
  default String text(ResultField field) {
    Object error = field == ResultFields.MESSAGE ? get(ResultFields.ERROR) : null;
    Object value = error != null ? error : get(field);
    if (value instanceof List<?> texts) {
      return texts.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
    if (value instanceof Map<?, ?> pairs) {
      Map<String, String> texts = new LinkedHashMap<>();
      pairs.forEach((key, text) -> texts.put((String) key, (String) text));
      return NamedProblem.describe(texts);
    }
    return value == null ? "" : (String) value;
  }
}
