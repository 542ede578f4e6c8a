/** The paper's result figures, its claims put to the test, and the pages that show both. */
package wpcn.internal.figures;
