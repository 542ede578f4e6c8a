/** {@code wpcn fit}. */
package wpcn.internal.cli.fit;
