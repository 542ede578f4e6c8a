/** Judges an allocation from any source on the true worst-case model. */
package wpcn.internal.verify;
