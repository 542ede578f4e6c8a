/** The iterate: each constraint with its variables, its multipliers and their steps. */
package wpcn.internal.ipm.constraints;
