/** Beams that a real transmitter can send: few of them, or one from phase shifters alone. */
package wpcn.internal.search.beams;
