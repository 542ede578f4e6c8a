/**
 * Checks the proofs that a {@link wpcn.Solver} writes. A program that uses this package needs
 * Jackson's {@code jackson-databind} on its class path; writing proofs does not.
 */
package wpcn.proof;
