package org.covercut.engine.internal.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.covercut.model.GroupLimit;
import org.covercut.model.Problem;
import org.covercut.model.internal.ScaledProblem;

/** States a problem in a certificate, with its own numbers and with the units that the search counts in. */
final class ProblemText {
    private static final BigDecimal MOST_COST_UNITS = BigDecimal.valueOf(1L << 62);
    private static final int BUFFER_SIZE = 1 << 16;

    private ProblemText() {}

    static void write(Problem problem, OutputStream out) throws IOException {
        int sites = problem.siteCount();
        BigDecimal[] costs = IntStream.range(0, sites).mapToObj(problem::cost).toArray(BigDecimal[]::new);
        BigDecimal total = Arrays.stream(costs).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (total.compareTo(MOST_COST_UNITS.multiply(ScaledProblem.commonDivisor(costs))) >= 0) {
            // A solve takes such costs only where they make no difference.
            Arrays.fill(costs, BigDecimal.ZERO);
        }
        Text text = new Text();
        text.line("weights").decimal(ScaledProblem.unitOf(problem)).decimal(problem.alreadyCovered());
        text.line("costs")
                .decimal(ScaledProblem.commonDivisor(costs))
                .decimal(problem.budget().orElse(total));
        for (int site = 0; site < sites; site++) {
            text.line("site")
                    .word("#" + URLEncoder.encode(problem.siteIds().get(site), UTF_8))
                    .decimal(costs[site]);
            flushIfFull(text.numbers(problem.conflictsOf(site)), out);
        }
        text.line("open").number(problem.minOpen()).number(Math.min(problem.maxOpen(), sites));
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            text.line("customer").decimal(problem.weight(customer));
            flushIfFull(text.numbers(problem.sitesCovering(customer)), out);
        }
        List<GroupLimit> covers = ScaledProblem.limitsAsCustomers(problem);
        for (GroupLimit cover : covers) {
            flushIfFull(text.line("customer").number(0).numbers(cover.sites()), out);
        }
        int first = sites + problem.customerCount();
        writeAll(1, IntStream.range(first, first + covers.size()).toArray(), text);
        writeAll(1, IntStream.range(0, sites).filter(problem::isRequired).toArray(), text);
        writeAll(0, IntStream.range(0, sites).filter(problem::isForbidden).toArray(), text);
        for (GroupLimit limit : problem.groupLimits()) {
            if (!ScaledProblem.asksForOne(limit)) {
                text.line("limit").number(limit.least()).number(limit.most());
                flushIfFull(text.numbers(limit.sites()), out);
            }
        }
        text.flushTo(out);
    }

    /** All these columns have this value. */
    private static void writeAll(int value, int[] columns, Text text) {
        if (columns.length > 0) {
            text.line("limit")
                    .number((long) value * columns.length)
                    .number((long) value * columns.length)
                    .numbers(columns);
        }
    }

    private static void flushIfFull(Text text, OutputStream out) throws IOException {
        if (text.length() > BUFFER_SIZE) {
            text.flushTo(out);
        }
    }
}
