/** What is solved: a program, its stand-ins for the harvesters, and a solution with its bound. */
package wpcn.internal.ipm.program;
