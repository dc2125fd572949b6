package org.covercut.instances;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.covercut.model.Problem;

/** The worked examples of Lv, Yu, Liang, Chen and Dai, arXiv:2409.09834. Each opens exactly one site. */
public final class PaperExamples {
    private PaperExamples() {}

    /**
     * Two customers that all n sites cover, with weights (n + 1)/n and −1. The optimum is 1/n and the plain LP bound 1;
     * isomorphic aggregation closes the gap.
     *
     * @param sites n, which must divide a power of ten so that the weight is a decimal
     */
    public static Problem unboundedGap(int sites) {
        int[] all = IntStream.range(0, sites).toArray();
        return oneOf(sites)
                .addCustomer("1", BigDecimal.valueOf(sites + 1L).divide(BigDecimal.valueOf(sites)), all)
                .addCustomer("2", -1, all)
                .build();
    }

    /** A positive customer nested in a negative one. The plain LP bound is 1/2; dominance gives the optimum, 0. */
    public static Problem dominance() {
        return oneOf(3).addCustomer("1", 1, 0, 1).addCustomer("2", -1, 0, 1, 2).build();
    }

    /** No customer is nested in another. The plain LP bound is 1/2; a two-customer row gives the optimum, 0. */
    public static Problem twoCustomer() {
        return oneOf(4).addCustomer("1", 1, 1, 2, 3)
                .addCustomer("2", -1, 0, 1, 2)
                .addCustomer("3", -1, 0, 3)
                .build();
    }

    private static Problem.Builder oneOf(int sites) {
        Problem.Builder builder = Problem.builder().openExactly(1);
        for (int site = 1; site <= sites; site++) {
            builder.addSite(Integer.toString(site));
        }
        return builder;
    }
}
