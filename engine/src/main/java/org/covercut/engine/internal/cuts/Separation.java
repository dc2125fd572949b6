package org.covercut.engine.internal.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.covercut.engine.Options;
import org.covercut.engine.internal.node.ActiveNode;
import org.covercut.engine.internal.node.Relaxation;
import org.covercut.engine.internal.run.Parameter;
import org.covercut.engine.internal.run.StatisticsCollector;
import org.covercut.engine.internal.run.Tuning;
import org.covercut.model.internal.Model;
import org.covercut.separation.Cut;
import org.covercut.separation.CutSeparator;
import org.covercut.separation.Support;

/** One thread's rounds of separation: which families run, and which of their rows enter the relaxation. */
public final class Separation {
    private static final double MODEL_VIOLATION = 1e-4;
    private static final int ROWS_BETWEEN_POLLS = 1024;

    /** What a new row will cost the LP. */
    private static final long WORK_PER_NEW_ENTRY = 50;

    private final Tuning tuning;
    private final CutSearch search;
    private final StatisticsCollector statistics;
    private final List<SeparatorSchedule> schedules = new ArrayList<>();
    private final List<Batch> lastRound = new ArrayList<>();

    private final boolean hasRivals;
    private int modelRows;
    private long work;

    /** What one family added in a round, as consecutive rows of the LP. */
    private record Batch(SeparatorSchedule schedule, List<Cut> added, int firstRow, long work) {}

    public Separation(Options options, Tuning tuning, CutSearch search, StatisticsCollector statistics) {
        this.tuning = tuning;
        this.search = search;
        this.statistics = statistics;
        for (CutFamily family : CutFamily.all(options, tuning)) {
            schedules.add(new SeparatorSchedule(family, tuning));
        }
        hasRivals = schedules.stream()
                        .filter(schedule -> schedule.family().isScheduled())
                        .count()
                > 1;
    }

    /** Adds rows that are clearly violated, from the families that are due, and returns their number. */
    public int separate(ActiveNode node) {
        return run(
                schedule -> schedule.takesTurn(node),
                node,
                tuning.get(node.isSifting() ? Parameter.SIFTING_VIOLATION : Parameter.MIN_VIOLATION));
    }

    /** Adds the violated rows of the model itself, and returns their number. */
    public int completeModel(ActiveNode node) {
        return run(Separation::isOfModel, node, MODEL_VIOLATION);
    }

    /** Adds rows from beyond the model, and returns their number. */
    int strengthen(ActiveNode node) {
        double least = tuning.get(node.isRoot() ? Parameter.SIMPLEX_ROOT_VIOLATION : Parameter.MIN_VIOLATION);
        return run(schedule -> !isOfModel(schedule) && schedule.takesTurn(node), node, least);
    }

    /** Adds rows that are violated by more than the tolerance, from every family, and returns their number. */
    public int separateAll(ActiveNode node, double tolerance) {
        return run(schedule -> true, node, tolerance);
    }

    /** Tells the families of the last round what they bought, once the relaxation has been solved with their rows. */
    void credit(Relaxation relaxation, long lpWork) {
        if (!hasRivals) {
            // A family rests in favour of the others, so one alone, as in the paper's preset, runs in every round.
            lastRound.clear();
            return;
        }
        double[] duals = relaxation.duals();
        double[] bought = new double[lastRound.size()];
        double totalBought = 0;
        double totalWork = (double) lpWork;
        for (int k = 0; k < bought.length; k++) {
            Batch batch = lastRound.get(k);
            for (int row = 0; row < batch.added().size(); row++) {
                bought[k] += batch.added().get(row).violation() * duals[batch.firstRow() + row];
            }
            totalBought += bought[k];
            totalWork += (double) batch.work();
        }
        for (int k = 0; k < bought.length && totalBought > 0; k++) {
            Batch batch = lastRound.get(k);
            batch.schedule().credit(bought[k] / totalBought, (double) batch.work() / totalWork);
        }
        lastRound.clear();
    }

    /** Forgets the last round, whose relaxation will not be solved again. */
    void abandonRound() {
        lastRound.clear();
    }

    /** How many rows of the model itself the last round added. */
    int modelRows() {
        return modelRows;
    }

    public long work() {
        return work;
    }

    private static boolean isOfModel(SeparatorSchedule schedule) {
        return schedule.family().role() == CutFamily.Role.MODEL;
    }

    private int run(Predicate<SeparatorSchedule> takesPart, ActiveNode node, double minViolation) {
        long began = System.nanoTime();
        Support support = null;
        modelRows = 0;
        int added = 0;
        for (SeparatorSchedule schedule : schedules) {
            CutFamily family = schedule.family();
            CutSeparator separator =
                    takesPart.test(schedule) ? family.separator().apply(node) : null;
            if (separator != null && support == null) {
                support = supportOf(node);
                lastRound.clear();
            }
            if (separator != null && support != null && separator.appliesTo(support)) {
                Batch batch = add(schedule, search.run(family, separator, support, node, minViolation), node);
                lastRound.add(batch);
                work += batch.work();
                modelRows += isOfModel(schedule) ? batch.added().size() : 0;
                added += batch.added().size();
                statistics.record(family.activity(), began, batch.added().size());
                began = System.nanoTime();
            }
        }
        return added;
    }

    private static Support supportOf(ActiveNode node) {
        Model model = node.model();
        boolean[] forced = new boolean[model.customerCount()];
        for (int customer = 0; customer < forced.length; customer++) {
            forced[customer] = node.fixings().isOne(model.column(customer));
        }
        return new Support(model, node.relaxation().point(), forced);
    }

    private Batch add(SeparatorSchedule schedule, CutSearch.Found found, ActiveNode node) {
        int rowLimit = schedule.family().rowLimit();
        if (found.cuts().size() > rowLimit) {
            found.cuts().sort(Cut.MOST_VIOLATED_FIRST);
        }
        int firstRow = node.relaxation().rowCount();
        long spent = found.work();
        List<Cut> added = new ArrayList<>();
        for (Cut cut : found.cuts()) {
            if (added.size() % ROWS_BETWEEN_POLLS == ROWS_BETWEEN_POLLS - 1
                    && search.limits().getAsBoolean()) {
                break;
            } else if (added.size() < rowLimit
                    && node.admits(cut.row())
                    && node.relaxation().add(cut.row())) {
                added.add(cut);
                spent += WORK_PER_NEW_ENTRY * cut.row().columns().length;
            }
        }
        return new Batch(schedule, added, firstRow, spent);
    }
}
