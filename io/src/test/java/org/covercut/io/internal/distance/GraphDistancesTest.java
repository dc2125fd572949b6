package org.covercut.io.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.io.internal.units.Length;
import org.junit.jupiter.api.Test;

/** Shortest paths against all pairs, on coarse decimals so that ties abound and doubles would get them wrong. */
class GraphDistancesTest {
    private static final int ROUNDS = 300;

    @Test
    void theGraphAgreesWithFloydAndWarshall() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            int[][] distance = new int[1 + random.nextInt(20)][];
            List<GraphDistances.Edge> edges = randomEdges(random, distance);
            for (int via = 0; via < distance.length; via++) {
                for (int[] from : distance) {
                    for (int to = 0; to < distance.length; to++) {
                        from[to] = Math.min(from[to], from[via] + distance[via][to]);
                    }
                }
            }
            GraphDistances graph = new GraphDistances(distance.length, edges, BigDecimal.ZERO);
            int limit = random.nextInt(20);
            BigDecimal between = tenths(limit).add(new BigDecimal("0.05"));

            assertFinds(within(distance.length, edges, tenths(limit)), distance, limit);
            assertFinds(within(distance.length, edges, between), distance, limit);
            assertFinds(graph.sitesCloserThan(Length.parse(between.toString())), distance, limit);
            assertFinds(graph.sitesCloserThan(Length.parse(tenths(limit + 1).toString())), distance, limit);
            int last = distance.length - 1;
            int nearest = Math.min(distance[0][last], distance[last / 2][last]);
            assertThat(graph.nearestAmong(new int[] {0, last / 2})
                            .apply(node(last))
                            .map(Distances.Nearest::distance))
                    .isEqualTo(Optional.of(nearest / 10.0).filter(known -> nearest < 1000));
        }
    }

    @Test
    void aHugeRadiusReachesAllThatIsConnected() {
        assertThat(within(3, List.of(new GraphDistances.Edge(0, 1, tenths(3))), new BigDecimal("1e90"))
                        .apply(0))
                .containsExactlyInAnyOrder(0, 1);
    }

    @Test
    void lengthsTooFineToAddExactlyAreRefused() {
        List<GraphDistances.Edge> edges = List.of(
                new GraphDistances.Edge(0, 1, new BigDecimal("1e-30")), new GraphDistances.Edge(1, 2, BigDecimal.ONE));

        assertThatThrownBy(() -> within(3, edges, BigDecimal.ONE)).hasMessageContaining("30 decimal places");
    }

    /** Also fills the matrix with the direct distances, in tenths. */
    private static List<GraphDistances.Edge> randomEdges(Random random, int[][] distance) {
        int nodes = distance.length;
        Arrays.setAll(
                distance,
                from -> IntStream.range(0, nodes)
                        .map(to -> to == from ? 0 : 1000)
                        .toArray());
        List<GraphDistances.Edge> edges = new ArrayList<>();
        for (int left = random.nextInt(3 * nodes); left > 0; left--) {
            int from = random.nextInt(nodes);
            int to = random.nextInt(nodes);
            int length = random.nextInt(12);
            edges.add(new GraphDistances.Edge(from, to, tenths(length)));
            distance[from][to] = Math.min(distance[from][to], length);
            distance[to][from] = distance[from][to];
        }
        return edges;
    }

    private static void assertFinds(IntFunction<int[]> search, int[][] distance, int most) {
        for (int source = 0; source < distance.length; source++) {
            int[] row = distance[source];
            assertThat(Arrays.stream(search.apply(source)).sorted().toArray())
                    .isEqualTo(IntStream.range(0, row.length)
                            .filter(site -> row[site] <= most)
                            .toArray());
        }
    }

    private static IntFunction<int[]> within(int nodes, List<GraphDistances.Edge> edges, BigDecimal radius) {
        GraphDistances graph = new GraphDistances(nodes, edges, radius);
        return node -> graph.covering(node(node));
    }

    private static Customer node(int node) {
        return new Customer(node, "", "", BigDecimal.ONE, null, null);
    }

    private static BigDecimal tenths(int count) {
        return BigDecimal.valueOf(count, 1);
    }
}
