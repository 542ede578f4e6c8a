/** Text in any encoding, and names and quantities as people type them. */
package wpcn.internal.io.text;
