package org.covercut.engine.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.covercut.engine.Method;
import org.covercut.engine.Options;
import org.covercut.engine.Result;
import org.covercut.engine.Statistics;
import org.covercut.engine.Status;
import org.covercut.engine.internal.proof.CertificateFile;
import org.covercut.engine.internal.proof.Claim;
import org.covercut.engine.internal.proof.ProofTree;
import org.covercut.engine.internal.run.Environment;
import org.covercut.engine.internal.run.Limits;
import org.covercut.engine.internal.run.StatisticsCollector;
import org.covercut.engine.internal.tree.TreeSearch;
import org.covercut.model.Plan;
import org.covercut.model.Problem;
import org.covercut.model.internal.Scale;
import org.covercut.model.internal.SortedSets;

/** One solve from end to end: presolve, the chosen method, and the result. */
public final class Solve {

    private final Presolved presolved;
    private final Search search;
    private final TreeSearch tree;

    private Solve(Presolved presolved, Search search) {
        this.presolved = presolved;
        this.search = search;
        tree = search.newTree();
    }

    public static Result run(Problem problem, Options options) {
        return run(problem, options, Environment.real());
    }

    public static Result run(Problem problem, Options options, Environment environment) {
        return CertificateFile.around(options, certificate -> {
            Optional<ProofTree> proof = certificate.map(CertificateFile::newProof);
            Result result = explained(problem, options, environment, proof);
            certificate.ifPresent(file -> file.add(Claim.of(problem, result, options.cutoff(), proof.orElseThrow())));
            return result;
        });
    }

    /** A solve that says why a problem is infeasible, and records its steps in the proof. */
    public static Result explained(
            Problem problem, Options options, Environment environment, Optional<ProofTree> proof) {
        Result result = run(problem, options, environment, Optional.empty(), proof);
        if (result.status() != Status.INFEASIBLE) {
            return result;
        } else if (options.cutoff().isPresent()) {
            String cutoff = options.cutoff().get().stripTrailingZeros().toPlainString();
            return infeasible(Optional.of("no plan is worth the cutoff of " + cutoff), result.statistics());
        }
        Options left = Limits.after(result.statistics().seconds(), options);
        return infeasible(Optional.of(whyInfeasible(problem, left, environment)), result.statistics());
    }

    /** Takes from the options only their limits. */
    static String whyInfeasible(Problem problem, Options options, Environment environment) {
        Limits limits = new Limits(options, environment.clock());
        return Infeasibility.explain(
                problem,
                limits,
                (part, quick) -> run(part, quick, environment, Optional.empty(), Optional.empty())
                                .status()
                        == Status.INFEASIBLE);
    }

    /**
     * The same, without a reason for being infeasible. With a target, it only decides whether a plan is worth that
     * much: the status is {@code OPTIMAL} with the first that is, and {@code INFEASIBLE} if none is. Otherwise a limit
     * has struck, and there is no plan.
     */
    public static Result run(
            Problem problem,
            Options options,
            Environment environment,
            Optional<BigDecimal> target,
            Optional<ProofTree> proof) {
        if (options.method() == Method.BENDERS && !options.separators().isEmpty()) {
            throw new IllegalArgumentException("the Benders master has no customers, so it takes no separator");
        }
        Limits limits = new Limits(options, environment.clock());
        StatisticsCollector statistics = new StatisticsCollector();
        Optional<int[]> start = options.start().map(ids -> GivenPlans.feasible(problem, ids, "starting plan"));
        Optional<int[]> known =
                options.rowCheck().map(ids -> GivenPlans.feasible(problem, ids, "plan to check rows against"));
        int[] kept = SortedSets.of(Stream.concat(start.stream(), known.stream())
                .flatMapToInt(Arrays::stream)
                .toArray());
        Presolved presolved = Presolved.of(problem, kept, options, limits, statistics);
        if (presolved == null) {
            return infeasible(Optional.empty(), statistics.summarise(limits.seconds(), 0, Optional.empty()));
        }
        Search search = new Search(presolved, options, environment, limits, statistics);
        proof.ifPresent(search::recordIn);
        options.cutoff()
                .ifPresent(least -> search.incumbent.seek(presolved.scale().leastReaching(least)));
        target.ifPresent(least -> search.incumbent.seekAny(presolved.scale().leastReaching(least)));
        known.ifPresent(sites -> search.checkRowsAgainst(presolved.toModel(sites)));
        start.ifPresent(sites -> search.incumbent.offer(presolved.toModel(sites)));
        Solve solve = new Solve(presolved, search);
        Status stopped = solve.runMethod(presolved.toModel(GivenPlans.sites(problem, options.hint(), "hint")));
        return target.isPresent() ? solve.decision(stopped) : solve.result(stopped);
    }

    private Result decision(Status stopped) {
        Statistics statistics =
                search.statistics.summarise(search.limits.seconds(), search.limits.nodes(), Optional.empty());
        Optional<Plan> plan = Optional.ofNullable(search.incumbent.soughtPlan()).map(presolved::toProblem);
        if (plan.isEmpty() && search.bound() < search.incumbent.cutoff()) {
            return infeasible(Optional.empty(), statistics);
        } else if (plan.isEmpty() && stopped == Status.OPTIMAL) {
            throw new IllegalStateException("the search ended with a bound above its target");
        }
        return new Result(
                plan.isPresent() ? Status.OPTIMAL : stopped,
                plan,
                Optional.empty(),
                presolved.scale().tolerance(),
                Optional.empty(),
                statistics);
    }

    /** Returns the status that applies unless the plan turns out to be proven. */
    private Status runMethod(int[] hint) {
        try {
            if (search.options.method() == Method.HEURISTIC) {
                HeuristicMethod.run(search, hint);
                return search.limits
                        .reason()
                        .filter(reason -> reason == Status.INTERRUPTED)
                        .orElse(Status.HEURISTIC);
            }
            tree.run(hint);
            return tree.ranOutOfNodes()
                    ? Status.NODE_LIMIT
                    : search.limits.reason().orElse(Status.OPTIMAL);
        } catch (OutOfMemoryError full) {
            // A node stays in the queue until its children are there, so the queue's bound is still true.
            search.queue.abandon();
            return Status.MEMORY_LIMIT;
        }
    }

    private Result result(Status stopped) {
        int[] sites = search.incumbent.soughtPlan();
        long bound = search.bound();
        boolean proven = bound < search.incumbent.cutoff();
        if (stopped == Status.OPTIMAL && !proven) {
            throw new IllegalStateException("the search ended with a bound above its plan");
        }
        Scale scale = presolved.scale();
        Optional<Plan> plan = sites == null ? Optional.empty() : Optional.of(presolved.toProblem(sites));
        // Where a plan met the first bound, the root had nothing to do.
        Optional<BigDecimal> root = plan.filter(found -> proven).map(Plan::objective);
        if (tree.rootBound().isPresent() && !(proven && plan.isEmpty())) {
            root = Optional.of(scale.unscale(tree.rootBound().getAsLong()));
        }
        Statistics statistics = search.statistics.summarise(search.limits.seconds(), search.limits.nodes(), root);
        if (proven && plan.isEmpty()) {
            return infeasible(Optional.empty(), statistics);
        }
        BigDecimal reported = plan.map(Plan::objective)
                .map(value -> proven ? value : value.max(scale.unscale(bound)))
                .orElse(scale.unscale(bound));
        Status status = proven && stopped != Status.HEURISTIC ? Status.OPTIMAL : stopped;
        return new Result(status, plan, Optional.of(reported), scale.tolerance(), Optional.empty(), statistics);
    }

    public static Result infeasible(Optional<String> reason, Statistics statistics) {
        return new Result(Status.INFEASIBLE, Optional.empty(), Optional.empty(), BigDecimal.ZERO, reason, statistics);
    }
}
