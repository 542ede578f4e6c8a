package wpcn.internal.fit.curve;

/** One point of a harvester's curve: the received and the harvested power, in watts. */
public record Reading(double input, double output) {}
