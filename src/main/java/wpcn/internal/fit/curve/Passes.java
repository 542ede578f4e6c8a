package wpcn.internal.fit.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts inputs, in the order of their rows, into passes that only rise or only fall. */
public final class Passes {
  /** Fewer inputs than this often rise or fall by chance. */
  private static final int SHORTEST = 4;

  /** The different inputs of each pass, rising. */
  private final List<double[]> passes = new ArrayList<>();

  private final double[] sorted;

  public Passes(List<Double> inOrder) {
    double[] inputs = inOrder.stream().mapToDouble(input -> input).toArray();
    int start = 0;
    double direction = 0;
    for (int i = 1; i <= inputs.length; i++) {
      double step = i < inputs.length ? Math.signum(inputs[i] - inputs[i - 1]) : 0;
      if (i == inputs.length || step * direction < 0) {
        passes.add(Arrays.stream(inputs, start, i).sorted().distinct().toArray());
        start = i;
        direction = 0;
      } else if (step != 0) {
        direction = step;
      }
    }
    sorted = Arrays.stream(inputs).sorted().distinct().toArray();
  }

  /** {@return how often one sweep was run, each time over most of the inputs; else 1} */
  public int repeats() {
    boolean alike =
        passes.stream()
            .allMatch(
                pass ->
                    pass.length >= SHORTEST
                        && 2 * count(sorted, pass[0], pass[pass.length - 1]) > sorted.length);
    return alike ? passes.size() : 1;
  }

  /** {@return the most different inputs that one pass has in a range} */
  public int mostBetween(double low, double high) {
    return passes.stream().mapToInt(pass -> count(pass, low, high)).max().orElse(0);
  }

  public int differentInputs() {
    return sorted.length;
  }

  private static int count(double[] rising, double low, double high) {
    int first = Arrays.binarySearch(rising, low);
    int last = Arrays.binarySearch(rising, high);
    return (last < 0 ? -last - 1 : last + 1) - (first < 0 ? -first - 1 : first);
  }
}
