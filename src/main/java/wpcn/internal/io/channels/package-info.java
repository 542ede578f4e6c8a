/** Makes problems from arrays of channels, in whatever layout they are stored. */
package wpcn.internal.io.channels;
