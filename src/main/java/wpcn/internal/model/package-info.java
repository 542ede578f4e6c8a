/**
 * The physics: users, harvesters, worst-case power, water-filling, and evaluating a plan. Internal.
 */
package wpcn.internal.model;
