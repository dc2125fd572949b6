package org.covercut.examples;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.covercut.engine.plugin.BranchingRule;
import org.covercut.engine.plugin.BranchingView;

/** Branches on how many sites of one customer open, for the customer whose sites do best in a short trial. */
public final class Neighbourhoods implements BranchingRule {
    @Override
    public int choose(BranchingView node) {
        return IntStream.range(node.siteCount(), node.variableCount())
                .boxed()
                .sorted(Comparator.comparingDouble(customer -> -Math.abs(node.multiplier(customer))))
                .map(node::sitesCovering)
                .filter(sites -> Math.abs(open(node, sites) % 1 - 0.5) < 0.3)
                .flatMap(sites ->
                        node.group(sites, (int) open(node, sites)).stream().boxed())
                .limit(5)
                .map(group -> Map.entry(group, node.trial(group, 10)))
                .max(Comparator.comparingDouble(tried ->
                        tried.getValue().down().fall() * tried.getValue().up().fall()))
                .map(Map.Entry::getKey)
                .orElse(node.candidates()[0]);
    }

    private static double open(BranchingView node, int[] sites) {
        return Arrays.stream(sites).mapToDouble(node::value).sum();
    }
}
