/** Reads and writes JSON and JSON Lines; knows nothing of what they hold. */
package wpcn.internal.io.json;
