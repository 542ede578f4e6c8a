/**
 * The physics: users, harvesters, worst-case power, water-filling, and judging a plan. Internal.
 */
package wpcn.internal.model;
