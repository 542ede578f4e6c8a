package wpcn.internal.proof;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;

/** One step of a proof, as read. A part that is missing or of the wrong kind is damage. */
record ProofStep(long number, JsonNode json) {
  boolean has(String key) {
    return json.has(key);
  }

  /** A number from 0 up. */
  double size(String key) {
    return size(key, json.path(key));
  }

  private double size(String key, JsonNode node) {
    if (number(key, node) < 0) {
      throw failure(key + " holds " + node + ", which is below 0");
    }
    return node.doubleValue();
  }

  double number(String key, JsonNode node) {
    if (!node.isNumber() || !Double.isFinite(node.doubleValue())) {
      throw damage(key + " needs a finite number");
    }
    return node.doubleValue();
  }

  /** A whole number from 0 up to, but not including, a count. */
  int index(String key, JsonNode node, int count) {
    if (!node.isInt()) {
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

  double[] sizes(String key, JsonNode node, int length) {
    double[] sizes = new double[list(key, node, length).size()];
    Arrays.setAll(sizes, i -> size(key, node.get(i)));
    return sizes;
  }

  double[] sizes(String key, int length) {
    return sizes(key, json.path(key), length);
  }

  Refusal failure(String reason) {
    return new Refusal("step " + number + ": " + reason, false);
  }

  Refusal damage(String reason) {
    return new Refusal("step " + number + ": " + reason, true);
  }
}
