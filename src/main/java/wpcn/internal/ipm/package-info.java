/** The primal-dual interior-point method for one program. Internal. */
package wpcn.internal.ipm;
