/** The kernels in Java. Their vector set is in src/main/java-vector. */
package wpcn.internal.linalg.loops;
