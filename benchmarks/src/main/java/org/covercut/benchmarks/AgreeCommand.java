package org.covercut.benchmarks;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.covercut.engine.Options;
import org.covercut.engine.Result;
import org.covercut.engine.Solver;
import org.covercut.engine.Status;
import org.covercut.engine.Technique;
import org.covercut.instances.RandomProblems;
import org.covercut.io.internal.Decimals;
import org.covercut.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Covercut against CP-SAT on random problems past brute force. CP-SAT gets the problem itself, not our presolved model.
 */
@Command(name = "agree", description = "Check Covercut's optima against CP-SAT's on random problems of middle size.")
final class AgreeCommand implements Callable<Integer> {
    /** The random problems' weights and costs have no more decimals than this. */
    private static final int DECIMALS = 3;

    @Option(names = "--problems", paramLabel = "N", description = "How many (default: ${DEFAULT-VALUE}).")
    int problems = 500;

    @Override
    public Integer call() {
        OrTools.load();
        Options full = Options.defaults().withThreads(1);
        Options bare = full.without(Technique.HEURISTICS);
        List<Options> settings = List.of(
                full,
                bare,
                bare.without(Technique.ENUMERATION).withThreads(2),
                bare.without(Technique.FIRST_ORDER).withBranching("reliability"));
        int disagreements = 0;
        int infeasible = 0;
        for (int seed = 0; seed < problems; seed++) {
            Problem problem = RandomProblems.large(seed);
            Optional<BigDecimal> theirs = optimum(problem);
            infeasible += theirs.isEmpty() ? 1 : 0;
            for (Options options : settings) {
                Result ours = Solver.solve(problem, options.withSeed(seed));
                if (ours.status() != (theirs.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL)
                        || !ours.objective().map(Decimals::format).equals(theirs.map(Decimals::format))) {
                    System.out.println("seed " + seed + ", setting " + settings.indexOf(options) + ": " + ours.status()
                            + " " + ours.objective() + ", but CP-SAT has " + theirs);
                    disagreements++;
                }
            }
        }
        System.out.println(problems + " problems, " + infeasible + " of them infeasible, under " + settings.size()
                + " settings: " + disagreements + " disagreements.");
        return disagreements > 0 ? 1 : 0;
    }

    private static Optional<BigDecimal> optimum(Problem problem) {
        CpModel model = new CpModel();
        BoolVar[] open = new BoolVar[problem.siteCount()];
        Arrays.setAll(open, site -> model.newBoolVar(""));
        LinearExprBuilder cost = LinearExpr.newBuilder();
        for (int site = 0; site < open.length; site++) {
            model.addLinearConstraint(open[site], problem.isRequired(site) ? 1 : 0, problem.isForbidden(site) ? 0 : 1);
            cost.addTerm(open[site], whole(problem.cost(site)));
            for (int other : problem.conflictsOf(site)) {
                model.addImplication(open[site], open[other].not());
            }
        }
        model.addLinearConstraint(LinearExpr.sum(open), problem.minOpen(), problem.maxOpen());
        problem.groupLimits()
                .forEach(limit -> model.addLinearConstraint(
                        LinearExpr.sum(Arrays.stream(limit.sites())
                                .mapToObj(site -> open[site])
                                .toArray(BoolVar[]::new)),
                        limit.least(),
                        limit.most()));
        problem.budget().ifPresent(budget -> model.addLessOrEqual(cost, whole(budget)));
        LinearExprBuilder weight = LinearExpr.newBuilder();
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            BoolVar covered = model.newBoolVar("");
            BoolVar[] sites = Arrays.stream(problem.sitesCovering(customer))
                    .mapToObj(site -> open[site])
                    .toArray(BoolVar[]::new);
            model.addLessOrEqual(covered, LinearExpr.sum(sites));
            Arrays.stream(sites).forEach(site -> model.addImplication(site, covered));
            weight.addTerm(covered, whole(problem.weight(customer)));
        }
        model.maximize(weight);
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(1).setLinearizationLevel(2);
        CpSolverStatus status = solver.solve(model);
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.INFEASIBLE) {
            throw new IllegalStateException("CP-SAT ended as " + status);
        }
        return status == CpSolverStatus.OPTIMAL
                ? Optional.of(BigDecimal.valueOf(solver.value(weight), DECIMALS).add(problem.alreadyCovered()))
                : Optional.empty();
    }

    private static long whole(BigDecimal number) {
        return number.movePointRight(DECIMALS).longValueExact();
    }
}
