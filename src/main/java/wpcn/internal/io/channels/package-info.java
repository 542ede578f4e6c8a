/** Makes problems from arrays of channels. */
package wpcn.internal.io.channels;
