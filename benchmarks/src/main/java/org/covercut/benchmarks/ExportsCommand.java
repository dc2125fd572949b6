package org.covercut.benchmarks;

import com.google.ortools.modelbuilder.LinearExpr;
import com.google.ortools.modelbuilder.LinearExprBuilder;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import com.google.ortools.modelbuilder.Variable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.covercut.engine.Options;
import org.covercut.engine.Preset;
import org.covercut.engine.Technique;
import org.covercut.engine.internal.Export;
import org.covercut.instances.BruteForce;
import org.covercut.instances.RandomProblems;
import org.covercut.io.internal.output.OutputFile;
import org.covercut.io.internal.output.ProgramFile;
import org.covercut.model.Problem;
import org.covercut.model.internal.Program;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Has the peers read exported files with their own readers, and holds their optima against brute force. */
@Command(
        name = "exports",
        description = "Check that the peers read exported MPS and LP files back to the same optimum.")
final class ExportsCommand implements Callable<Integer> {
    private static final double RELATIVE_TOLERANCE = 1e-7;

    @Option(names = "--problems", paramLabel = "N", description = "How many (default: ${DEFAULT-VALUE}).")
    int problems = 200;

    @Override
    public Integer call() throws IOException {
        OrTools.load();
        Path folder = Files.createTempDirectory("covercut-exports");
        OutputFile mps = OutputFile.checked(folder.resolve("model.mps"), List.of());
        OutputFile lp = OutputFile.checked(folder.resolve("model.lp"), List.of());
        int files = 0;
        int disagreements = 0;
        for (int seed = 0; seed < problems; seed++) {
            Problem problem = RandomProblems.small(seed);
            double optimum =
                    BruteForce.optimum(problem).map(BigDecimal::doubleValue).orElse(Double.NaN);
            for (Preset preset : Preset.values()) {
                Options options = Options.defaults().withPreset(preset);
                Program program = Export.of(
                                problem,
                                seed % 3 == 0 ? options.with(Technique.AGGREGATED_ROWS) : options,
                                seed % 2 == 0)
                        .orElse(null);
                if (program == null) {
                    continue;
                }
                mps.write(out -> ProgramFile.writeMps(program, out));
                lp.write(out -> ProgramFile.writeLp(program, out));
                files += 2;
                Map<String, Double> read = Map.of(
                        "SCIP, MPS",
                        -orTools("scip", mps.path()),
                        "CP-SAT, MPS",
                        -orTools("sat", mps.path()),
                        "ojAlgo, MPS",
                        -readByOjAlgo(mps.path()),
                        "ojAlgo, LP",
                        readByOjAlgo(lp.path()));
                for (Map.Entry<String, Double> peer : read.entrySet()) {
                    if (Double.isNaN(peer.getValue()) != Double.isNaN(optimum)
                            || Math.abs(peer.getValue() - optimum) > RELATIVE_TOLERANCE * (1 + Math.abs(optimum))) {
                        System.out.println("seed " + seed + ", " + preset.label() + ": " + peer
                                + ", but the optimum is " + optimum);
                        disagreements++;
                    }
                }
            }
        }
        for (Path path : List.of(mps.path(), lp.path(), folder)) {
            Files.deleteIfExists(path);
        }
        System.out.println(files + " files: " + disagreements + " disagreements.");
        return disagreements > 0 ? 1 : 0;
    }

    private static double orTools(String name, Path file) throws IOException {
        ModelBuilder model = new ModelBuilder();
        if (!model.importFromMpsString(Files.readString(file))) {
            throw new IllegalStateException("OR-Tools cannot read " + file);
        }
        return solve(name, model);
    }

    /** NaN stands for infeasible. */
    private static double solve(String name, ModelBuilder model) {
        ModelSolver solver = new ModelSolver(name);
        return solver.solve(model) == SolveStatus.OPTIMAL ? solver.getObjectiveValue() : Double.NaN;
    }

    /** OR-Tools reads no CPLEX LP, and ojAlgo's own search misses a few optima, so ojAlgo reads and SCIP solves. */
    private static double readByOjAlgo(Path file) {
        ExpressionsBasedModel read = ExpressionsBasedModel.parse(file.toFile());
        ModelBuilder model = new ModelBuilder();
        List<Variable> columns = read.getVariables().stream()
                .map(column -> model.newVar(lower(column), upper(column), column.isInteger(), column.getName()))
                .toList();
        read.constraints().forEach(row -> model.addLinearConstraint(sum(row, columns), lower(row), upper(row)));
        model.optimize(sum(read.objective(), columns), read.getOptimisationSense() == Optimisation.Sense.MAX);
        return solve("scip", model);
    }

    private static double lower(ModelEntity<?> entity) {
        return entity.isLowerLimitSet() ? entity.getLowerLimit().doubleValue() : Double.NEGATIVE_INFINITY;
    }

    private static double upper(ModelEntity<?> entity) {
        return entity.isUpperLimitSet() ? entity.getUpperLimit().doubleValue() : Double.POSITIVE_INFINITY;
    }

    private static LinearExprBuilder sum(Expression row, List<Variable> columns) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        row.getLinearEntrySet()
                .forEach(term -> sum.addTerm(
                        columns.get(term.getKey().index), term.getValue().doubleValue()));
        return sum;
    }
}
