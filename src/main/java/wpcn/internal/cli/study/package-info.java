/** {@code wpcn generate}, {@code simulate} and {@code figures}. */
package wpcn.internal.cli.study;
