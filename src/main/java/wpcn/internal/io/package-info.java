/** What every reader and writer shares: the error for bad input, and atomic files. */
package wpcn.internal.io;
