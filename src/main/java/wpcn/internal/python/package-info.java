/**
 * What the Python package in {@code src/main/python} calls. Options and descriptions cross as JSON,
 * and numbers as flat arrays. Only Python knows the keywords' spelling.
 */
package wpcn.internal.python;
