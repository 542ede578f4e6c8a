/** Monte Carlo studies: random networks, the schemes to compare, and their statistics. */
package wpcn.internal.study;
