package org.covercut.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.covercut.instances.BruteForce;
import org.covercut.instances.RandomProblems;
import org.covercut.model.Problem;
import org.junit.jupiter.api.Test;

class SweepTest {
    private static final IntFunction<Problem> BY_COUNT = count -> RandomProblems.plane(3, 14, 60, count, 8, 0.4, false);

    @Test
    void eachAnswerIsTheOptimumThoughTheStartFitsOnlyOne() {
        Options options = Options.defaults()
                .without(Technique.HEURISTICS)
                .withStart(BY_COUNT.apply(1).siteIds().subList(0, 1));
        Map<Integer, Answer> answers =
                Solver.sweep(List.of(3, 1, 15, 4), count -> Question.bestPlan(BY_COUNT.apply(count)), options);
        assertThat(answers.keySet()).containsExactly(3, 1, 15, 4);
        answers.forEach((count, answer) ->
                Answers.assertProven(answer.result(), BruteForce.optimum(BY_COUNT.apply(count)), count));
    }

    @Test
    void aCancellationEndsIt() {
        assertThat(Solver.sweep(
                        List.of(2, 3),
                        count -> Question.bestPlan(BY_COUNT.apply(count)),
                        Options.defaults().withCancellation(() -> true)))
                .containsOnlyKeys(2);
    }
}
