/** File formats, and values as people type them. */
package wpcn.internal.io;
