/** Reads a measured harvester curve from a table as spreadsheets save it. */
package wpcn.internal.fit.curve;
