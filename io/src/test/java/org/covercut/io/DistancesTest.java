package org.covercut.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Both searches against all pairs, on coarse decimals so that ties abound and doubles would get them wrong. */
class DistancesTest {
    private static final int ROUNDS = 300;

    @Test
    void thePlaneAgreesWithExactArithmetic() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            // Far from the origin, a double keeps few of the decimals or none.
            BigDecimal offset = BigDecimal.TEN.pow(random.nextInt(19));
            int[][] sites = tenths(random, random.nextInt(40));
            int[][] customers = tenths(random, 20);
            int limit = random.nextInt(15);
            Plane plane = new Plane(points(sites, offset), points(customers, offset));

            assertFinds(plane.sitesWithin(tenths(limit)), squaredDistances(customers, sites), limit * limit);
            assertFinds(plane.sitesCloserThan(tenths(limit + 1)), squaredDistances(sites, sites), limit * (limit + 2));
        }
    }

    @Test
    void theGraphAgreesWithFloydAndWarshall() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            int[][] distance = new int[1 + random.nextInt(20)][];
            List<Graph.Edge> edges = randomEdges(random, distance);
            for (int via = 0; via < distance.length; via++) {
                for (int[] from : distance) {
                    for (int to = 0; to < distance.length; to++) {
                        from[to] = Math.min(from[to], from[via] + distance[via][to]);
                    }
                }
            }
            Graph graph = new Graph(distance.length, edges);
            int limit = random.nextInt(20);
            BigDecimal between = tenths(limit).add(new BigDecimal("0.05"));

            assertFinds(graph.sitesWithin(tenths(limit)), distance, limit);
            assertFinds(graph.sitesWithin(between), distance, limit);
            assertFinds(graph.sitesCloserThan(between), distance, limit);
            assertFinds(graph.sitesCloserThan(tenths(limit + 1)), distance, limit);
        }
    }

    @Test
    void aHugeRadiusReachesAllThatIsConnected() {
        Graph graph = new Graph(3, List.of(new Graph.Edge(0, 1, tenths(3))));

        assertThat(graph.sitesWithin(new BigDecimal("1e90")).apply(0)).containsExactlyInAnyOrder(0, 1);
    }

    @Test
    void lengthsTooFineToAddExactlyAreRefused() {
        Graph graph = new Graph(
                3, List.of(new Graph.Edge(0, 1, new BigDecimal("1e-30")), new Graph.Edge(1, 2, BigDecimal.ONE)));

        assertThatThrownBy(() -> graph.sitesWithin(BigDecimal.ONE)).hasMessageContaining("30 decimal places");
    }

    /** Also fills the matrix with the direct distances, in tenths. */
    private static List<Graph.Edge> randomEdges(Random random, int[][] distance) {
        int nodes = distance.length;
        Arrays.setAll(
                distance,
                from -> IntStream.range(0, nodes)
                        .map(to -> to == from ? 0 : 1000)
                        .toArray());
        List<Graph.Edge> edges = new ArrayList<>();
        for (int left = random.nextInt(3 * nodes); left > 0; left--) {
            int from = random.nextInt(nodes);
            int to = random.nextInt(nodes);
            int length = random.nextInt(12);
            edges.add(new Graph.Edge(from, to, tenths(length)));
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

    private static int[][] squaredDistances(int[][] sources, int[][] sites) {
        return Arrays.stream(sources)
                .map(a -> Arrays.stream(sites)
                        .mapToInt(b -> (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]))
                        .toArray())
                .toArray(int[][]::new);
    }

    private static List<Point> points(int[][] coordinates, BigDecimal offset) {
        return Arrays.stream(coordinates)
                .map(xy -> new Point(tenths(xy[0]).add(offset), tenths(xy[1]).subtract(offset)))
                .toList();
    }

    private static int[][] tenths(Random random, int count) {
        return Stream.generate(() -> random.ints(2, -15, 15).toArray())
                .limit(count)
                .toArray(int[][]::new);
    }

    private static BigDecimal tenths(int count) {
        return BigDecimal.valueOf(count, 1);
    }
}
