/** {@code wpcn export}. */
package wpcn.internal.cli.export;
