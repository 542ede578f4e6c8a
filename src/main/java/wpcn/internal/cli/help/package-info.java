/** What describes the commands themselves: the layout of their help, and shell completion. */
package wpcn.internal.cli.help;
