/** The entry point. This package and those below it are the only ones that print. */
package wpcn.internal.cli;
