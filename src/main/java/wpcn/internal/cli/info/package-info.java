/** {@code wpcn info}. */
package wpcn.internal.cli.info;
