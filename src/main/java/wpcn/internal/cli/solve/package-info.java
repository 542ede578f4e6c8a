/** {@code wpcn solve}. */
package wpcn.internal.cli.solve;
