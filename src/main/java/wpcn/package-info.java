/**
 * Robust resource allocation for wireless powered communication networks.
 *
 * <p>Describe a slot as a {@link wpcn.Problem} of {@link wpcn.User}s, give it to a {@link
 * wpcn.Solver}, and read the {@link wpcn.Result}. Schedulers use {@link wpcn.SlotSolver}. Powers
 * are in watts, times in seconds and throughputs in bit/s/Hz. A value out of range throws {@link
 * wpcn.InvalidProblemException}.
 *
 * <p>This package, {@code wpcn.proof} and {@code wpcn.nd4j} are the stable API. Anything under
 * {@code wpcn.internal} may change.
 */
package wpcn;
