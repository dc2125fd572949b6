package org.covercut.engine.internal.question;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covercut.engine.Options;
import org.covercut.engine.Quantity;
import org.covercut.engine.Result;
import org.covercut.engine.Status;
import org.covercut.engine.Target;
import org.covercut.engine.Technique;
import org.covercut.engine.internal.Constraint;
import org.covercut.engine.internal.proof.ProofTree;
import org.covercut.engine.internal.run.Parameter;
import org.covercut.model.Plan;
import org.covercut.model.Problem;

/** Decides whether a problem has a plan that reaches a target. */
final class Decisions {
    private final Solves solves;
    private final BigDecimal target;

    /**
     * What a solve has found out.
     *
     * @param sites of a plan that reaches the target, if one was found
     * @param isRefuted whether none does
     * @param proof of that, if a certificate is being written
     */
    record Decision(Optional<int[]> sites, boolean isRefuted, Optional<ProofTree> proof) {
        static Decision of(Result result, Optional<ProofTree> proof) {
            return new Decision(result.plan().map(Plan::sites), result.status() == Status.INFEASIBLE, proof);
        }
    }

    Decisions(Solves solves, BigDecimal target) {
        this.solves = solves;
        this.target = target;
    }

    Decision decide(Problem problem, List<String> hint, long nodeLimit) {
        Options options = solves.silent().withGap(0).withHint(hint).withNodeLimit(nodeLimit);
        BigDecimal most = Target.reachable()
                .valueIn(problem)
                .add(problem.alreadyCovered())
                .subtract(problem.alreadyCoveredWanted());
        if (most.compareTo(target) < 0) {
            return new Decision(
                    Optional.empty(),
                    true,
                    solves.certificate().map(file -> file.newProof(Quantity.SITES, column -> column)));
        }
        Optional<FullCover> cover = FullCover.of(problem, target);
        if (cover.isPresent()) {
            return coverAll(cover.get(), options);
        }
        Optional<ProofTree> proof = solves.newProof();
        return Decision.of(solves.search(problem, options, Optional.of(target), proof), proof);
    }

    /** Solves for some of the customers, and adds those that the plan misses, as Chen and Chen (2009) do. */
    private Decision coverAll(FullCover cover, Options first) {
        List<int[]> waiting = new ArrayList<>(cover.rows());
        waiting.sort(Comparator.comparingInt(sites -> sites.length));
        int batch = first.uses(Technique.LAZY_CUSTOMERS)
                ? solves.tuning().getInt(Parameter.FIRST_CUSTOMERS)
                : waiting.size();
        List<int[]> chosen = new ArrayList<>();
        List<int[]> missed = waiting;
        Options options = first;
        while (true) {
            // Rounds cost little while the problem is far smaller than the whole.
            boolean takesAll = 2L * (chosen.size() + batch) > waiting.size()
                    || solves.stop().isPresent();
            chosen = takesAll
                    ? waiting
                    : Stream.concat(
                                    chosen.stream(),
                                    spreadOut(missed, batch, cover.problem().siteCount()).stream())
                            .toList();
            Decision decision = coverSome(cover, chosen, options);
            if (decision.sites().isEmpty()) {
                return decision;
            }
            BitSet open = new BitSet();
            Arrays.stream(decision.sites().get()).forEach(open::set);
            missed = waiting.stream()
                    .filter(sites -> Arrays.stream(sites).noneMatch(open::get))
                    .toList();
            if (missed.isEmpty()) {
                return decision;
            }
            batch = Math.max(batch, chosen.size() / 2);
            options = options.withHint(
                    open.stream().mapToObj(cover.problem().siteIds()::get).toList());
        }
    }

    /** Up to so many of the rows. Those that share no site with one taken before go first, since each needs its own. */
    private static List<int[]> spreadOut(List<int[]> rows, int count, int siteCount) {
        BitSet used = new BitSet(siteCount);
        List<int[]> apart = new ArrayList<>();
        List<int[]> others = new ArrayList<>();
        for (int[] sites : rows) {
            if (Arrays.stream(sites).anyMatch(used::get)) {
                others.add(sites);
            } else {
                apart.add(sites);
                Arrays.stream(sites).forEach(used::set);
            }
        }
        return Stream.concat(apart.stream(), others.stream().limit(Math.max(0, count - apart.size())))
                .toList();
    }

    /**
     * The limit on the sites or on the cost becomes the objective, since an LP proves a bound sooner than it proves
     * that it has no point. Where any site may be added, a least number of them is made up afterwards.
     */
    private Decision coverSome(FullCover cover, List<int[]> rows, Options options) {
        Problem problem = cover.problem();
        int[] allowed = IntStream.range(0, problem.siteCount())
                .filter(site -> !problem.isForbidden(site))
                .toArray();
        boolean canPad = problem.minOpen() == 0
                || (problem.budget().isEmpty()
                        && allowed.length >= problem.minOpen()
                        && problem.groupLimits().stream().allMatch(limit -> limit.most() >= limit.sites().length)
                        && Arrays.stream(allowed).allMatch(site -> problem.conflictsOf(site).length == 0));
        if (problem.budget().isPresent() && (problem.maxOpen() >= allowed.length || !canPad) && cover.hasExactCosts()) {
            Optional<ProofTree> proof = solves.certificate().map(file -> cover.newProof(file, rows, Quantity.COST));
            Problem stated = cover.state(rows, Quantity.COST, Constraint.Kind.BUDGET);
            return Decision.of(solves.search(stated, options, problem.budget().map(BigDecimal::negate), proof), proof);
        }
        Problem stated =
                canPad ? cover.state(rows, Quantity.SITES, Constraint.Kind.COUNT) : cover.state(rows, Quantity.SITES);
        Optional<ProofTree> proof = solves.certificate().map(file -> cover.newProof(file, rows, Quantity.SITES));
        Decision found = Decision.of(
                solves.search(stated, options, Optional.of(BigDecimal.valueOf(-problem.maxOpen())), proof), proof);
        return new Decision(
                found.sites()
                        .map(sites -> IntStream.concat(Arrays.stream(sites), Arrays.stream(allowed))
                                .distinct()
                                .limit(Math.max(sites.length, problem.minOpen()))
                                .toArray()),
                found.isRefuted(),
                proof);
    }
}
