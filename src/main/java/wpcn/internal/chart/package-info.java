/** Charts as SVG, in a style that survives grey print. */
package wpcn.internal.chart;
