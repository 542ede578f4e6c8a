package wpcn.internal.search.state;

import wpcn.internal.ipm.ProgramSolver;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.Evaluator;
import wpcn.internal.search.proof.Prover;

/**
 * What every part of a search works with. None of it carries a result from one part to another:
 * those are arguments.
 */
public record Tools(
    Kernels kernels,
    Options options,
    ProgramSolver solver,
    Evaluator evaluator,
    Budget budget,
    Prover prover) {}
