/** Problems as files give them, and the values assumed for what a file leaves out. */
package wpcn.internal.io.problem;
