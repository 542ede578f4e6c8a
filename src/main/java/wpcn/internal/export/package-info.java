/** The convex program at a fixed harvest time, written out for other solvers. */
package wpcn.internal.export;
