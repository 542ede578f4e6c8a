/** What every command says and returns: its streams, warnings, progress and exit code. */
package wpcn.internal.cli.console;
