/** The Newton system, factored whole for small orders and solved iteratively at low rank. */
package wpcn.internal.ipm.newton;
