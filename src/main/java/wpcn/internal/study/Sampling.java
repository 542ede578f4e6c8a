package wpcn.internal.study;

import wpcn.Settings;

/** Which draws to take and how to solve them. No result depends on {@code threads}. */
public record Sampling(long seed, long draws, Settings settings, int threads) {}
