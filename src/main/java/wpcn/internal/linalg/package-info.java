/**
 * Dense linear algebra on flat arrays. This package has what the solver calls, and the three back
 * ends, which choose between the Java code in {@code loops} and the native code behind {@code
 * lapack}.
 */
package wpcn.internal.linalg;
