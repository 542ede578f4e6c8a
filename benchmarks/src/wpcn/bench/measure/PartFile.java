package wpcn.bench.measure;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * A part's file of raw figures.
 *
 * @param seconds how long the part took
 * @param figures for most parts a list of {@link Timing}
 */
public record PartFile(String date, Machine machine, long seconds, JsonNode figures) {}
