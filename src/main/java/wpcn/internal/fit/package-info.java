/** Fits the harvester models to a measured curve. */
package wpcn.internal.fit;
