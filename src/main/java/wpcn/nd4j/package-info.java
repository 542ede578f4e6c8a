/**
 * Solves batches of channels that are held in ND4J tensors.
 *
 * <p>A program that uses this package adds ND4J and one of its back ends itself. Nothing else in
 * the library loads ND4J.
 */
package wpcn.nd4j;
