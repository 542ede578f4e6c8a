/** What the readers of all array formats share: the tree that they yield, limits and refusals. */
package wpcn.internal.io.arrays.tree;
