package org.covercut.io.internal.solve;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.covercut.engine.Options;
import org.covercut.io.InputException;
import org.covercut.model.Problem;

/** Calls the solver on the user's behalf. */
public final class SolverCall {
    private SolverCall() {}

    /**
     * Runs a search with the ids of the options' plans as the problem spells them, and reports a refusal as bad input.
     */
    public static <R> R run(Function<Options, R> search, Supplier<Problem> problem, Options options) {
        Options resolved = options;
        if (options.start().isPresent()) {
            resolved =
                    resolved.withStart(SiteIds.ofPlan("--start", options.start().get(), List.of(), problem.get()));
        }
        if (options.rowCheck().isPresent()) {
            resolved = resolved.withRowCheck(
                    SiteIds.ofPlan("--check-rows", options.rowCheck().get(), List.of(), problem.get()));
        }
        try {
            return search.apply(resolved);
        } catch (IllegalArgumentException refused) {
            throw new InputException(String.valueOf(refused.getMessage()));
        }
    }
}
