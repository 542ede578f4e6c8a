/** {@code wpcn verify}. */
package wpcn.internal.cli.verify;
