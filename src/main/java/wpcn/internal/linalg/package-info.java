/** Dense linear algebra on flat arrays, in Java and in MKL. */
package wpcn.internal.linalg;
