/** The command line: the only package that prints. */
package wpcn.internal.cli;
