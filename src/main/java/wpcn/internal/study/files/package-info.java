/** The study's files: scenarios, sweeps, tables of results and checkpoints. */
package wpcn.internal.study.files;
