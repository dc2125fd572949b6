package org.covercut.engine.internal.question;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.covercut.engine.Answer;
import org.covercut.engine.Method;
import org.covercut.engine.Minimum;
import org.covercut.engine.Options;
import org.covercut.engine.Quantity;
import org.covercut.engine.Question;
import org.covercut.engine.Result;
import org.covercut.engine.Statistics;
import org.covercut.engine.Status;
import org.covercut.engine.Target;
import org.covercut.engine.internal.GivenPlans;
import org.covercut.engine.internal.Solve;
import org.covercut.engine.internal.proof.CertificateFile;
import org.covercut.engine.internal.proof.Claim;
import org.covercut.engine.internal.proof.ProofTree;
import org.covercut.model.Plan;
import org.covercut.model.Problem;

/** Answers a question for the least of a quantity: first that value, and then the best plan at it. */
final class Minimisation {
    private static final int NODES_FOR_CLOSEST = 200;

    private final Question question;
    private final UnaryOperator<Problem> restriction;
    private final Solves solves;
    private final Parametric problems;
    private final Bracket bracket;

    /** The restriction adds what an alternative must keep to. */
    Minimisation(Question question, UnaryOperator<Problem> restriction, Solves solves) {
        this.question = question;
        this.restriction = restriction;
        this.solves = solves;
        problems = question.problem()
                .<Parametric>map(
                        problem -> new ByPrice(problem, question.quantity().orElseThrow()))
                .orElseGet(() -> new ByRadius(question.distances().orElseThrow()));
        Target target = question.target();
        bracket = new Bracket(
                question, target.valueIn(problems.stated(target.dependsOnReach() ? problems.last() : BigDecimal.ZERO)));
    }

    Answer answer(Optional<List<String>> start) {

        if (problems instanceof ByPrice prices) {
            Problem problem = restriction.apply(question.problem().orElseThrow());
            start.map(ids -> Plan.of(problem, GivenPlans.feasible(problem, ids, "starting plan")))
                    .filter(plan -> plan.objective().compareTo(bracket.target()) >= 0)
                    .ifPresent(plan -> offer(plan, prices));
            Quantity quantity = question.quantity().orElseThrow();
            Optional<FullCover> cover = FullCover.of(problem, bracket.target())
                    .filter(full -> quantity == Quantity.SITES || full.hasExactCosts());
            if (cover.isPresent()) {
                return answerWith(coverAll(cover.get(), prices, quantity));
            }
        }
        try {
            new Bisection(problems, restriction, solves, bracket).run();
        } catch (OutOfMemoryError full) {
            // The problem of a long radius may not fit. The bracket is true at all times.
            return answerWith(Status.MEMORY_LIMIT);
        } catch (CancellationException stopped) {
            // So a source of distances gives up its work when the thread is interrupted.
            if (!Thread.currentThread().isInterrupted()) {
                throw stopped;
            }
        }
        return answerWith(solves.stop()
                .orElse(solves.options().method() == Method.HEURISTIC ? Status.HEURISTIC : Status.GAP_LIMIT));
    }

    /** One solve does it. */
    private Status coverAll(FullCover cover, ByPrice prices, Quantity quantity) {
        Problem stated = cover.state(cover.rows(), quantity);
        Options options = solves.silent()
                .withPlanListener(plan -> offer(plan, prices))
                .withProgress(progress -> progress.objective()
                        .ifPresent(any -> bracket.raiseBound(
                                prices.fromTotal(progress.bound().negate()))));
        Optional<ProofTree> proof = solves.certificate().map(file -> cover.newProof(file, cover.rows(), quantity));
        Result result = solves.search(
                stated,
                bracket.hasPlan()
                        ? options.withStart(Plan.of(stated, bracket.sites()).siteIds())
                        : options,
                Optional.empty(),
                proof);
        BigDecimal refuted = result.bound()
                .map(bound -> prices.under(prices.fromTotal(bound.negate())))
                .orElseGet(prices::last);
        bracket.setRefutation(proof.filter(any -> refuted.signum() >= 0)
                .map(tree -> prices.restate(Claim.misses(cover.problem(), bracket.target(), tree), refuted)));
        result.plan().ifPresent(plan -> offer(plan, prices));
        result.bound()
                .ifPresentOrElse(bound -> bracket.raiseBound(prices.fromTotal(bound.negate())), bracket::refuteAll);
        return result.status();
    }

    private void offer(Plan plan, ByPrice prices) {
        bracket.offer(prices.valueOf(plan.sites(), BigDecimal.ZERO), plan.sites());
    }

    /** The status applies unless the minimum is proven. */
    private Answer answerWith(Status stopped) {
        Answer answer = completeAnswer(stopped);
        solves.certificate().ifPresent(file -> bracket.refutation().ifPresent(file::add));
        return answer;
    }

    private void claim(BigDecimal within, Function<CertificateFile, Claim> claim) {
        solves.certificate().ifPresent(file -> file.add(problems.restate(claim.apply(file), within)));
    }

    private Answer completeAnswer(Status stopped) {
        if (bracket.isOutOfReach()) {
            return outOfReach();
        }
        Minimum minimum = bracket.toMinimum();
        if (!bracket.hasPlan()) {
            Problem stated = problems.stated(BigDecimal.ZERO);
            claim(
                    BigDecimal.ZERO,
                    file -> Claim.evident(stated, Optional.empty(), stated.wantedWeight(), file.newProof()));
            Result none = new Result(
                    stopped,
                    Optional.empty(),
                    Optional.of(stated.wantedWeight()),
                    BigDecimal.ZERO,
                    Optional.empty(),
                    solves.takeStatistics(Optional.empty()));
            return new Answer(stated, none, Optional.of(minimum), Optional.empty());
        }
        Problem stated = problems.stated(bracket.value());
        Result best = bestPlan(stated);
        int[] sites = best.plan().orElseThrow().sites();
        // Where the least value is not proven, the best plan within it may need less.
        bracket.offer(problems.valueOf(sites, bracket.value()), sites);
        Status status = solves.options().method() == Method.HEURISTIC && stopped != Status.INTERRUPTED
                ? Status.HEURISTIC
                : bracket.toMinimum().isProven() ? best.status() : stopped;
        return new Answer(
                stated,
                new Result(
                        status,
                        Optional.of(Plan.of(stated, sites)),
                        best.bound(),
                        best.tolerance(),
                        Optional.empty(),
                        solves.takeStatistics(best.statistics().rootBound())),
                Optional.of(bracket.toMinimum()),
                Optional.empty());
    }

    private Result bestPlan(Problem stated) {
        Plan found = Plan.of(stated, bracket.sites());
        if (!found.isFeasible()) {
            throw new IllegalStateException("the search took " + found + " for a feasible plan: " + found.violations());
        }
        BigDecimal most = Target.reachable().valueIn(stated);
        Optional<Status> end = found.objective().compareTo(most) == 0 ? Optional.of(Status.OPTIMAL) : solves.stop();
        if (end.isPresent()) {
            solves.options().planListener().ifPresent(listener -> listener.accept(found));
            claim(bracket.value(), file -> Claim.evident(stated, Optional.of(found), most, file.newProof()));
            // A plan that was taken on rounded weights may fall short by their rounding.
            BigDecimal shortfall = bracket.target().subtract(found.objective()).max(BigDecimal.ZERO);
            return new Result(
                    end.get(),
                    Optional.of(found),
                    Optional.of(most),
                    shortfall,
                    Optional.empty(),
                    new Statistics(0, 0, 0, Optional.empty(), List.of()));
        }
        Problem limited = restriction.apply(problems.limitedTo(bracket.value()));
        Optional<ProofTree> proof = solves.newProof();
        Result best = solves.solve(limited, solves.options().withStart(found.siteIds()), proof);
        claim(bracket.value(), file -> Claim.of(limited, best, Optional.empty(), proof.orElseThrow()));
        return best;
    }

    /** A short solve shows what can be reached instead, or that the constraints allow no plan at all. */
    private Answer outOfReach() {
        Problem stated = problems.stated(problems.last());
        Result best = solves.solve(
                restriction.apply(stated),
                solves.silent().withGap(0).withNodeLimit(NODES_FOR_CLOSEST),
                Optional.empty());
        String reason = best.reason()
                .orElse("the target of " + plain(bracket.target()) + " is out of reach"
                        + best.objective()
                                .map(value -> best.status() == Status.OPTIMAL
                                        ? ", as the best plan is worth " + plain(value)
                                        : ", and the best plan found is worth " + plain(value))
                                .orElse(""));
        Result result = Solve.infeasible(Optional.of(reason), solves.takeStatistics(Optional.empty()));
        return new Answer(
                stated,
                result,
                Optional.of(bracket.toMinimum()),
                best.plan().map(plan -> Plan.of(stated, plan.sites())));
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
