package wpcn.bench.measure;

import java.util.List;

/**
 * What a part found.
 *
 * @param figures of the present build, which the report is written from
 */
record Measured(Object figures, List<Comparison> comparisons) {
  Measured(Object figures) {
    this(figures, List.of());
  }
}
