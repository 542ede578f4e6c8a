package wpcn.internal.proof;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.IntStream;

/** One step of a proof, as read. A part that is missing or of the wrong kind is damage. */
record ProofStep(long number, JsonNode json) {
  /**
   * Any multipliers are valid, so they are kept where their products neither vanish nor overflow.
   */
  private static final double SMALLEST = 1e-150;

  private static final double LARGEST = 1e200;

  boolean has(String key) {
    return json.has(key);
  }

  /** A number from 0 up. It is never −0, which would turn the sign of a quotient. */
  double size(String key) {
    return size(key, json.path(key));
  }

  private double size(String key, JsonNode node) {
    if (number(key, node) < 0) {
      throw failure(key + " holds " + node + ", which is below 0");
    }
    return Math.abs(node.doubleValue());
  }

  private double multiplier(String key, JsonNode node) {
    return size(key, node) < SMALLEST ? 0 : Math.min(LARGEST, size(key, node));
  }

  double multiplier(String key) {
    return multiplier(key, json.path(key));
  }

  double number(String key, JsonNode node) {
    if (!node.isNumber() || !Double.isFinite(node.doubleValue())) {
      throw damage(key + " needs a finite number");
    }
    return node.doubleValue();
  }

  /** A whole number from 0 up to, but not including, a count. */
  int index(String key, JsonNode node, int count) {
    if (!node.canConvertToExactIntegral() || !node.canConvertToInt()) {
      throw damage(key + " needs a whole number");
    }
    if (node.intValue() < 0 || node.intValue() >= count) {
      throw failure(key + " is " + node + ", but there are " + count + ", counted from 0");
    }
    return node.intValue();
  }

  int index(String key, int count) {
    return index(key, json.path(key), count);
  }

  /** A list of this length, or of any if it is −1. */
  JsonNode list(String key, JsonNode node, int length) {
    if (!node.isArray()) {
      throw damage(key + " needs a list");
    }
    if (length >= 0 && node.size() != length) {
      throw failure(key + " has " + node.size() + " entries, but this problem needs " + length);
    }
    return node;
  }

  JsonNode list(String key, int length) {
    return list(key, json.path(key), length);
  }

  double[] multipliers(String key, JsonNode node, int length) {
    IntStream places = IntStream.range(0, list(key, node, length).size());
    return places.mapToDouble(i -> multiplier(key, node.get(i))).toArray();
  }

  double[] multipliers(String key, int length) {
    return multipliers(key, json.path(key), length);
  }

  Refusal failure(String reason) {
    return new Refusal("step " + number + ": " + reason, false);
  }

  Refusal damage(String reason) {
    return new Refusal("step " + number + ": " + reason, true);
  }
}
