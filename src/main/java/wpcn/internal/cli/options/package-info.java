/** Flags that several commands share. */
package wpcn.internal.cli.options;
