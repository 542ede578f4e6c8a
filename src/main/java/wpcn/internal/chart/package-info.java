/** Charts as SVG and PDF, sized for a paper's column, in a style that survives grey print. */
package wpcn.internal.chart;
