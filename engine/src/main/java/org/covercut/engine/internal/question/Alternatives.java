package org.covercut.engine.internal.question;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.covercut.engine.Answer;
import org.covercut.engine.Options;
import org.covercut.engine.Question;
import org.covercut.engine.Result;
import org.covercut.engine.internal.run.Environment;
import org.covercut.model.Plan;
import org.covercut.model.Problem;

/** Answers a question, and then again for each alternative, with a limit on the sites of every plan before it. */
public final class Alternatives {
    private Alternatives() {}

    public static List<Answer> of(
            Question question, int count, int differBy, Options options, Environment environment) {
        if (count < 1 || differBy < 1) {
            throw new IllegalArgumentException(
                    "the number of plans, and that of the sites by which they differ, must be 1 or more");
        } else if (options.rowCheck().isPresent()
                && (count > 1 || question.quantity().isPresent())) {
            throw new IllegalArgumentException("rows can be checked against a plan only where one best plan is sought");
        }
        Solves solves = new Solves(options, environment);
        List<Answer> answers = new ArrayList<>();
        do {
            List<Plan> earlier = answers.stream().map(Alternatives::planOf).toList();
            UnaryOperator<Problem> restriction = problem -> Restatements.differingFrom(problem, earlier, differBy);
            Answer answer = question.quantity().isPresent()
                    ? new Minimisation(question, restriction, solves)
                            .answer(options.start().filter(any -> earlier.isEmpty()))
                    : bestPlan(question.problem().orElseThrow(), restriction, answers, solves);
            if (answer.result().plan().isEmpty()) {
                return answers.isEmpty() ? List.of(answer) : List.copyOf(answers);
            }
            answers.add(answer);

        } while (answers.size() < count
                && planOf(answers.get(answers.size() - 1)).sites().length >= differBy
                && !Thread.currentThread().isInterrupted());
        return List.copyOf(answers);
    }

    private static Plan planOf(Answer answer) {
        return answer.result().plan().orElseThrow();
    }

    private static Answer bestPlan(
            Problem problem, UnaryOperator<Problem> restriction, List<Answer> earlier, Solves solves) {
        if (earlier.isEmpty()) {
            Result first = solves.solve(problem, solves.options());
            solves.takeStatistics(Optional.empty());
            return new Answer(problem, first, Optional.empty(), Optional.empty());
        }
        Result before = earlier.get(earlier.size() - 1).result();
        Result own = solves.search(
                restriction.apply(problem),
                solves.silent().withHint(before.plan().orElseThrow().siteIds()),
                Optional.empty());
        // Its plans were all plans of the problem before, so that one's bound holds here too.
        Optional<BigDecimal> bound = own.bound()
                .map(before.bound().orElseThrow()::min)
                .map(least -> least.max(own.objective().orElse(least)));
        return new Answer(
                problem,
                new Result(
                        own.status(),
                        own.plan().map(plan -> Plan.of(problem, plan.sites())),
                        bound,
                        own.tolerance(),
                        Optional.empty(),
                        solves.takeStatistics(own.statistics().rootBound())),
                Optional.empty(),
                Optional.empty());
    }
}
