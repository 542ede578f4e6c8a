/** What all parts of a search share: its settings, its findings and its program solver. */
package wpcn.internal.search.state;
