/**
 * The checker of proof files, as docs/proofs.md defines them. It reads a problem's data and nothing
 * else of the solver: the harvesters, the rates and the linear algebra are written again here.
 */
package wpcn.internal.proof;
