package org.covercut.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.covercut.engine.internal.RootRelaxation;
import org.covercut.engine.internal.Solve;
import org.covercut.engine.internal.question.Alternatives;
import org.covercut.engine.internal.run.Environment;
import org.covercut.model.Plan;
import org.covercut.model.Problem;

/**
 * Solves covering location problems exactly. It prints nothing, keeps no state and leaves no thread behind, so any
 * number of solves may run at once.
 */
public final class Solver {
    private Solver() {}

    /** Finds the best plan and proves it, with the default options. */
    public static Result solve(Problem problem) {
        return solve(problem, Options.defaults());
    }

    /**
     * Finds the best plan and proves it, or stops at a limit with the best plan so far and a true bound. Interrupting
     * the calling thread stops it in the same way, and leaves the thread's flag set.
     *
     * @throws IllegalArgumentException if the starting plan is not feasible, or the weights or costs have too many
     *     digits
     * @throws org.covercut.engine.plugin.PluginException if a plug-in throws or breaks its contract
     */
    public static Result solve(Problem problem, Options options) {
        return Solve.run(problem, options);
    }

    /**
     * Answers the question with a proof, or stops at a limit with a plan that reaches the target, if one was found, and
     * true bounds. The limits hold for all its solves together. A starting plan serves only if it reaches the target.
     *
     * @throws IllegalArgumentException as {@link #solve} does, and if a radius is sought with negative weights
     */
    public static Answer answer(Question question, Options options) {
        return alternatives(question, 1, 1, options).get(0);
    }

    /**
     * Up to {@code count} answers, the best first. Each is the best whose plan drops at least {@code differBy} sites of
     * every earlier one. There are fewer if no more exist, or a limit strikes before the next has a plan.
     *
     * @throws IllegalArgumentException as {@link #answer} does, and if either number is under 1
     */
    public static List<Answer> alternatives(Question question, int count, int differBy, Options options) {
        return Alternatives.of(question, count, differBy, options, Environment.real());
    }

    /**
     * Answers a question for each value in turn, such as each number of sites, to see what more buys. Each search
     * starts from the plan before it, and has the options' limits to itself. An interruption or a cancellation ends the
     * sweep.
     *
     * @return the answers in the order of the values
     * @throws IllegalArgumentException as {@link #answer} does
     */
    public static <V> Map<V, Answer> sweep(List<V> values, Function<V, Question> question, Options options) {
        Map<V, Answer> answers = new LinkedHashMap<>();
        // One plan cannot be feasible for every value.
        Options warm = options.withoutStart().withHint(options.start().orElse(options.hint()));
        for (V value : values) {
            Answer answer = answer(question.apply(value), warm);
            answers.put(value, answer);
            if (Thread.currentThread().isInterrupted() || options.cancellation().getAsBoolean()) {
                break;
            }
            warm = warm.withHint(answer.result().plan().map(Plan::siteIds).orElse(warm.hint()));
        }
        return Collections.unmodifiableMap(answers);
    }

    /**
     * The bound of the linear relaxation with every violated row of the chosen techniques, without fixing or branching.
     *
     * @throws IllegalArgumentException if the weights or costs have too many digits
     */
    public static RelaxationResult relax(Problem problem, Options options) {
        return RootRelaxation.solve(problem, options);
    }
}
