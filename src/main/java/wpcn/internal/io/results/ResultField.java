package wpcn.internal.io.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.ResultView;
import wpcn.internal.io.results.Answer.Solved;
import wpcn.internal.io.results.ResultFields.Dimension;

/**
 * One row of {@link ResultFields}. The methods that return the field are for that table alone.
 *
 * <p>A field's value is an item of its {@link Kind}, in one {@link List} for each of its axes that
 * the item does not take itself. Inner lists and matrices may differ in size.
 */
public final class ResultField {
  /** What an item is. */
  public enum Kind {
    /** A String, a list of them, or a map from String to String. */
    TEXT(0),
    /** A Number, which is NaN where the result has none. */
    REAL(0),
    /** Likewise, but whole. */
    COUNT(0),
    /** 0 or 1. JSON lists the indices of the ones. */
    MARK(0),
    /** A ComplexMatrix of one column. */
    VECTOR(1),
    MATRIX(2);

    /** How many of a field's axes, the last ones, belong to the item. */
    public final int itemAxes;

    Kind(int itemAxes) {
      this.itemAxes = itemAxes;
    }
  }

  /** What a result must hold for a field's items to be other than NaN. */
  public enum Needs {
    NOTHING,
    ALLOCATION,
    /** Such a field exists only if gradients were asked for. */
    GRADIENTS
  }

  /** The item of a field with one list. */
  @FunctionalInterface
  public interface Item {
    Object of(ResultView result, int index);
  }

  private final String key;
  private final Kind kind;
  private final List<Dimension> axes;
  private Needs needs = Needs.NOTHING;
  private List<String> jsonPath;
  private boolean sparse;
  private @Nullable Predicate<Problem> condition;
  private Function<Solved, @Nullable Object> source = answer -> null;

  /** Takes the name that CSV, MAT and NumPy files have, and Python in snake case. */
  public ResultField(String key, Kind kind, Dimension... axes) {
    this.key = key;
    this.kind = kind;
    this.axes = List.of(axes);
    jsonPath = List.of(key);
  }

  public ResultField needs(Needs value) {
    needs = value;
    return this;
  }

  /**
   * Gives the field another place in JSON than under its key, or with no path none. Each key but
   * the last holds a list of objects, as "users" does in the path "users", "tau".
   */
  ResultField json(String... path) {
    jsonPath = List.of(path);
    return this;
  }

  /** Has JSON leave the key out where it would be empty or null. */
  ResultField sparse() {
    sparse = true;
    return this;
  }

  /** Keeps the field from other problems' results, and so from CSV, whose columns are fixed. */
  ResultField onlyIf(Predicate<Problem> value) {
    condition = value;
    return this;
  }

  /** Sets where the whole value comes from. */
  ResultField from(Function<Solved, @Nullable Object> value) {
    source = value;
    return this;
  }

  /** The same, if the result alone has it. */
  ResultField of(Function<ResultView, Object> value) {
    return from(answer -> value.apply(answer.result()));
  }

  /** The same, item by item along the first axis. */
  ResultField each(Item item) {
    return from(
        answer -> {
          Object[] items = new Object[axes.get(0).length(answer, 0)];
          for (int i = 0; i < items.length; i++) {
            items[i] = item.of(answer.result(), i);
          }
          return Arrays.asList(items);
        });
  }

  public String key() {
    return key;
  }

  public Kind kind() {
    return kind;
  }

  public List<Dimension> axes() {
    return axes;
  }

  /** {@return how many of the axes, the first ones, are lists} */
  public int lists() {
    return axes.size() - kind.itemAxes;
  }

  public Needs needs() {
    return needs;
  }

  List<String> jsonPath() {
    return jsonPath;
  }

  boolean isSparse() {
    return sparse;
  }

  public boolean isConditional() {
    return condition != null;
  }

  public boolean isInCsv() {
    return condition == null && (axes.isEmpty() || axes.equals(List.of(Dimension.USER)));
  }

  /** {@return whether this problem's results have the field} */
  public boolean isFor(Problem problem, boolean gradients) {
    return (gradients || needs != Needs.GRADIENTS)
        && (condition == null || condition.test(problem));
  }

  @Nullable Object in(Solved answer) {
    if (!isFor(answer.problem(), answer.wantsGradients())) {
      return null;
    }
    return answer.holds(needs) ? source.apply(answer) : blank(answer, 0, 0);
  }

  /** NaN in the shape that the problem gives, so that a variable has it even if no result does. */
  private Object blank(Solved answer, int axis, int outer) {
    if (axis == axes.size()) {
      return Double.NaN;
    }
    int length = axes.get(axis).length(answer, outer);
    if (axis < lists()) {
      List<Object> items = new ArrayList<>();
      for (int i = 0; i < length; i++) {
        items.add(blank(answer, axis + 1, i));
      }
      return items;
    }
    int columns = kind == Kind.MATRIX ? axes.get(axis + 1).length(answer, outer) : 1;
    double[] entries = new double[2 * length * columns];
    Arrays.fill(entries, Double.NaN);
    return ComplexMatrix.ofInterleaved(length, columns, entries);
  }
}
