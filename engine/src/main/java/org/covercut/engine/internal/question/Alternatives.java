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
import org.covercut.engine.internal.proof.CertificateFile;
import org.covercut.engine.internal.proof.Claim;
import org.covercut.engine.internal.proof.ProofTree;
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
        } else if (options.cutoff().isPresent() && question.quantity().isPresent()) {
            throw new IllegalArgumentException("a cutoff does not go with a search for a minimum, which has a target");
        }
        return CertificateFile.around(
                options,
                certificate -> answers(question, count, differBy, new Solves(options, environment, certificate)));
    }

    private static List<Answer> answers(Question question, int count, int differBy, Solves solves) {
        List<Answer> answers = new ArrayList<>();
        do {
            List<Plan> earlier = answers.stream().map(Alternatives::planOf).toList();
            UnaryOperator<Problem> restriction = problem -> Restatements.differingFrom(problem, earlier, differBy);
            Answer answer = question.quantity().isPresent()
                    ? new Minimisation(question, restriction, solves)
                            .answer(solves.options().start().filter(any -> earlier.isEmpty()))
                    : bestPlan(question.problem().orElseThrow(), restriction, answers, solves);
            if (answer.result().plan().isEmpty()) {
                return answers.isEmpty() ? List.of(answer) : List.copyOf(answers);
            }
            answers.add(answer);
            solves.endCertificate();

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
            Optional<ProofTree> proof = solves.newProof();
            Result first = solves.solve(problem, solves.options(), proof);
            solves.certificate()
                    .ifPresent(file ->
                            file.add(Claim.of(problem, first, solves.options().cutoff(), proof.orElseThrow())));
            solves.takeStatistics(Optional.empty());
            return new Answer(problem, first, Optional.empty(), Optional.empty());
        }
        Result before = earlier.get(earlier.size() - 1).result();
        Result own = solves.search(
                restriction.apply(problem),
                solves.silent().withHint(before.plan().orElseThrow().siteIds()),
                Optional.empty(),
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
