/** The methods built on the interior-point core: local, certified, and the paper's. Internal. */
package wpcn.internal.search;
