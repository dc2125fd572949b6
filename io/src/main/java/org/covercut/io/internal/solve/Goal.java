package org.covercut.io.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.covercut.engine.Answer;
import org.covercut.engine.Options;
import org.covercut.engine.Quantity;
import org.covercut.engine.Question;
import org.covercut.engine.Solver;
import org.covercut.engine.Target;
import org.covercut.io.InputException;
import org.covercut.model.Problem;

/**
 * What is asked for, beside the best plan.
 *
 * @param quantity to minimise, if any
 * @param target to reach with it
 * @param alternatives how many plans, if they are asked for
 */
public record Goal(Optional<Quantity> quantity, Target target, OptionalInt alternatives, int differBy) {
    public boolean seeks(Quantity least) {
        return quantity.equals(Optional.of(least));
    }

    /** Whether it seeks the least sites or cost, which then need no limit. */
    public boolean seeksPrice() {
        return seeks(Quantity.SITES) || seeks(Quantity.COST);
    }

    /** The engine's answers, the best first. {@code problem} spells the ids of the options' plans. */
    public List<Answer> answer(Question question, Supplier<Problem> problem, Options options) {
        return SolverCall.run(
                resolved -> Solver.alternatives(question, alternatives.orElse(1), differBy, resolved),
                problem,
                options);
    }

    /** Refuses alternatives, for a command that has no use for them. */
    public void checkNoAlternatives(String why) {
        if (alternatives.isPresent()) {
            throw new InputException("--alternatives: " + why);
        }
    }
}
