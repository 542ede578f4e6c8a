/** Who can be powered, and with how much power. */
package wpcn.internal.search.feasibility;
