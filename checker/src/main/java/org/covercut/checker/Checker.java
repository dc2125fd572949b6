package org.covercut.checker;

import static java.math.BigDecimal.ZERO;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URLDecoder;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/**
 * Checks a certificate in one pass, without rounding. Run it as {@code java Checker.java FILE}.
 *
 * <p>A <i>column</i> is a site or a customer, and is 1 in a plan just if the plan opens one of its sites; a site is its
 * own only site. A proof looks for a plan that is worth the <i>cutoff</i>, and shows at each leaf that there is none.
 */
@SuppressWarnings("ArrayRecordComponent")
public final class Checker {
    private static final byte FREE = -1;
    private static final int MOST_NAMED = 10;
    private static final long MOST_KNAPSACK = 1 << 20;
    private static final long HUGE = 1L << 62;
    private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 2;

    private final Lines in;
    private final Problem problem;
    private final int sites;
    private final long[] costs;
    private final List<Row> rows = new ArrayList<>();
    // By site, for the row in hand: which of its named columns the site covers, and its coefficient.
    private final int[] patterns;
    private final long[] coefficients;
    private final int[] touched;
    private long budget;
    private Node node;

    /** A site, with the ascending sites that may not open beside it. */
    public record Site(String id, BigDecimal cost, int[] apart) {}

    /** A customer, with the ascending sites that cover it. */
    public record Customer(BigDecimal weight, int[] sites) {}

    /** So many of these ascending columns are 1. */
    public record Limit(long least, long most, int[] columns) {}

    /** A problem. Its first limit is on all sites. The proof counts weights and costs in the two units. */
    public record Problem(
            BigDecimal unit,
            BigDecimal covered,
            BigDecimal costUnit,
            BigDecimal budget,
            List<Site> sites,
            List<Customer> customers,
            List<Limit> limits) {}

    /** A plan that keeps every constraint: its ascending sites, and what it is worth. */
    public record Plan(int[] sites, BigDecimal objective) {}

    /**
     * What was proven of the plans that keep to the problem, and to {@code most} of the quantity.
     *
     * @param quantity "sites" or "cost"; "radius", which only labels the problem; or "all"
     * @param kind {@code bound}: none is worth over the value; {@code misses}: none reaches it; or {@code infeasible}
     */
    public record Claim(
            Problem problem, String quantity, BigDecimal most, Optional<Plan> plan, String kind, BigDecimal value) {
        /** The claim in a sentence. */
        public String describe() {
            String number = value.toPlainString();
            return (quantity.equals("all") ? "" : "With " + quantity + " at most " + most.toPlainString() + ": ")
                    + plan.map(found -> "A plan is worth " + found.objective().toPlainString() + ". ")
                            .orElse("")
                    + switch (kind) {
                        case "bound" -> "No plan is worth more than " + number + ".";
                        case "misses" -> "No plan is worth " + number + " or more.";
                        default -> "No plan keeps the constraints.";
                    };
        }
    }

    /** Says at which step a certificate fails, and why. */
    public static final class Rejected extends Exception {
        private static final long serialVersionUID = 1L;

        private Rejected(String message) {
            super(message);
        }
    }

    /** Σ value · column ≤ limit. After all columns come their surpluses: 1 if two of the column's sites are open. */
    private record Row(int[] columns, long[] values, long limit) {}

    /** The plans that are left at a point of the proof. A merged column has its weight and value at its alias. */
    private static final class Node {
        byte[] values = {};
        int[] aliases = {};
        long[] weights = {};
        int[][] sitesOf = {};
        List<Limit> limits = new ArrayList<>();
        long cutoff;
        long moneyLeft;
        long bytesHeld;
        boolean isClosed;
        boolean hasChanged;

        Node with(Limit limit) {
            Node child = new Node();
            child.values = values.clone();
            child.aliases = aliases;
            child.weights = weights;
            child.sitesOf = sitesOf;
            child.limits.addAll(limits);
            child.limits.add(limit);
            child.cutoff = cutoff;
            child.isClosed = isClosed;
            child.bytesHeld = bytesHeld + 400 + 2L * values.length + 8L * (limits.size() + limit.columns().length);
            return child;
        }

        void fix(int column, int value) {
            hasChanged |= values[column] == FREE;
            isClosed |= values[column] == 1 - value;
            values[column] = (byte) value;
        }

        /** How many of the columns have the value. */
        int count(int[] columns, int value) {
            int count = 0;
            for (int column : columns) {
                count += values[aliases[column]] == value ? 1 : 0;
            }
            return count;
        }

        void fixFree(int[] columns, int value) {
            for (int column : columns) {
                if (values[aliases[column]] == FREE) {
                    fix(aliases[column], value);
                }
            }
        }
    }

    private Checker(Lines in, Problem problem) {
        this.in = in;
        this.problem = problem;
        sites = problem.sites().size();
        costs = problem.sites().stream()
                .mapToLong(site -> site.cost().divide(problem.costUnit()).longValueExact())
                .toArray();
        require(Arrays.stream(costs).reduce(0, Math::addExact) < HUGE, "the costs are too large");
        patterns = new int[sites];
        coefficients = new long[sites];
        touched = new int[sites];
        node = new Node();
    }

    /** Checks the file that is named, and exits with 0 if it holds, or else with 2. */
    public static void main(String[] arguments) {
        try (InputStream file = arguments.length == 0 ? System.in : new FileInputStream(arguments[0])) {
            verify(file).forEach(claim -> System.out.println("Verified. " + claim.describe()));
        } catch (IOException | Rejected failure) {
            System.err.println("Not verified: " + failure.getMessage());
            System.exit(2);
        }
    }

    /** The claims of a certificate, plain or in gzip, once all are proven. It takes about half the heap at most. */
    public static List<Claim> verify(InputStream certificate) throws IOException, Rejected {
        Lines in = new Lines(certificate);
        try {
            require(in.next().equals("covercut-certificate"), "this is not a certificate");
            require(in.word().equals("1"), "this checker knows only version 1 of the format");
            in.next();
            List<Claim> claims = new ArrayList<>();
            do {
                require(claims.size() < 2, "a certificate has two claims at most");
                boolean isSame = !claims.isEmpty() && in.step.equals("claim");
                claims.add(new Checker(in, isSame ? claims.get(0).problem() : readProblem(in)).checkClaim());
            } while (!in.next().equals("end"));
            require(in.isAtEnd(), "something follows the end");
            return claims;
        } catch (IllegalArgumentException | ArithmeticException | IOException fault) {
            throw new Rejected("line " + in.line + " (" + in.step + "): " + fault.getMessage());
        } catch (OutOfMemoryError full) {
            throw new Rejected("line " + in.line + " (" + in.step + "): it needs more memory than Java was given");
        }
    }

    private static Problem readProblem(Lines in) throws IOException {
        require(in.step.equals("weights"), "a problem must start with 'weights'");
        BigDecimal unit = in.decimal();
        BigDecimal covered = in.decimal();
        require(in.next().equals("costs"), "'costs' must follow 'weights'");
        Problem problem = new Problem(
                unit, covered, in.decimal(), in.decimal(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        require(unit.signum() > 0 && problem.costUnit().signum() > 0, "a unit must be above 0");
        while (in.next().equals("site")) {
            Site site = new Site(
                    URLDecoder.decode(in.word().substring(1), UTF_8),
                    in.decimal(),
                    in.indices(Integer.MAX_VALUE, true));
            require(site.cost().signum() >= 0, "a cost is negative");
            problem.sites().add(site);
            in.hold(200 + 2L * site.id().length() + 4L * site.apart().length);
        }
        int sites = problem.sites().size();
        for (int site = 0; site < sites; site++) {
            for (int other : problem.sites().get(site).apart()) {
                require(
                        other < sites && other != site && isApart(problem, /* site= */ other, /* other= */ site),
                        "sites must be apart both ways");
            }
        }
        require(in.step.equals("open"), "'open' must follow the sites");
        problem.limits()
                .add(new Limit(
                        in.number(HUGE),
                        in.number(HUGE),
                        IntStream.range(0, sites).toArray()));
        while (in.next().equals("customer")) {
            Customer customer = new Customer(in.decimal(), in.indices(sites, true));
            problem.customers().add(customer);
            in.hold(200 + 4L * customer.sites().length);
        }
        for (; in.step.equals("limit"); in.next()) {
            Limit limit = new Limit(
                    in.number(HUGE),
                    in.number(HUGE),
                    in.indices(sites + problem.customers().size(), true));
            problem.limits().add(limit);
            in.hold(100 + 4L * limit.columns().length);
        }
        return problem;
    }

    private static boolean isApart(Problem problem, int site, int other) {
        return Arrays.binarySearch(problem.sites().get(site).apart(), other) >= 0;
    }

    private Claim checkClaim() throws IOException {
        require(in.step.equals("claim"), "a claim must come here");
        String quantity = in.word();
        require(List.of("all", "sites", "cost", "radius").contains(quantity), "the quantity is unknown");
        BigDecimal most = quantity.equals("all") ? ZERO : in.decimal();
        BigDecimal money = quantity.equals("cost") ? most.min(problem.budget()) : problem.budget();
        budget = inUnits(money, problem.costUnit(), RoundingMode.FLOOR);
        int columns = sites + problem.customers().size();
        node.values = new byte[columns];
        Arrays.fill(node.values, FREE);
        node.aliases = IntStream.range(0, columns).toArray();
        node.weights = new long[columns];
        node.sitesOf = new int[columns][];
        node.limits.addAll(problem.limits());
        if (quantity.equals("sites")) {
            limitCount(inUnits(most, BigDecimal.ONE, RoundingMode.FLOOR));
        }
        // Rounding the weights to their unit takes at most this much from a plan.
        BigDecimal lost = ZERO;
        for (int column = 0; column < columns; column++) {
            node.sitesOf[column] = column < sites
                    ? new int[] {column}
                    : problem.customers().get(column - sites).sites();
            BigDecimal rounded = weight(column).divide(problem.unit(), 0, RoundingMode.HALF_EVEN);
            node.weights[column] = rounded.longValueExact();
            lost = lost.add(
                    weight(column).subtract(rounded.multiply(problem.unit())).max(ZERO));
        }
        require(
                Arrays.stream(node.weights).map(Math::absExact).reduce(0, Math::addExact) < HUGE,
                "the weights are too large");
        Optional<Plan> plan = in.next().equals("plan") ? Optional.of(checkPlan()) : Optional.empty();
        String kind = plan.isPresent() ? in.next() : in.step;
        BigDecimal value = kind.equals("infeasible") ? ZERO : in.decimal();
        BigDecimal rest = value.subtract(problem.covered()).subtract(lost);
        node.cutoff = switch (kind) {
            case "bound" -> inUnits(rest, problem.unit(), RoundingMode.FLOOR) + 1;
            case "misses" -> inUnits(rest, problem.unit(), RoundingMode.CEILING);
            case "infeasible" -> -HUGE;
            default -> throw new IllegalArgumentException("'bound', 'misses' or 'infeasible' must come here");
        };
        propagate();
        if (in.next().equals("minimise") && kind.equals("misses")) {
            minimise(value, in.word());
            in.next();
        }
        checkTree();
        return new Claim(problem, quantity, most, plan, kind, value);
    }

    private BigDecimal weight(int column) {
        return column < sites ? ZERO : problem.customers().get(column - sites).weight();
    }

    /** Cut to a size that no sum of costs reaches, and no sum of weights either. */
    private static long inUnits(BigDecimal amount, BigDecimal unit, RoundingMode rounding) {
        return amount.divide(unit, 0, rounding)
                .min(BigDecimal.valueOf(HUGE))
                .max(BigDecimal.valueOf(-HUGE))
                .longValue();
    }

    private Plan checkPlan() throws IOException {
        BigDecimal stated = in.decimal();
        int[] open = in.indices(sites, true);
        Node whole = node;
        node = whole.with(new Limit(open.length, open.length, open));
        limitCount(open.length);
        propagate();
        require(!node.isClosed, "the plan breaks a constraint");
        BigDecimal objective = IntStream.range(0, node.values.length)
                .filter(column -> node.values[column] == 1)
                .mapToObj(this::weight)
                .reduce(problem.covered(), BigDecimal::add);
        require(objective.compareTo(stated) == 0, "the plan is worth " + objective.toPlainString());
        node = whole;
        return new Plan(open, stated);
    }

    /** Covers each customer without whom the target is missed. Any plan then left keeps its limit on sites or cost. */
    private void minimise(BigDecimal target, String quantity) {
        require(quantity.equals("sites") || quantity.equals("cost"), "the quantity is unknown");
        int[] wanted = IntStream.range(sites, node.values.length)
                .filter(column -> node.values[column] != 0 && weight(column).signum() > 0)
                .toArray();
        BigDecimal spare = Arrays.stream(wanted)
                .mapToObj(this::weight)
                .reduce(problem.covered().subtract(target), BigDecimal::add);
        node.isClosed |= spare.signum() < 0;
        Arrays.stream(wanted)
                .filter(column -> weight(column).compareTo(spare) > 0)
                .forEach(column -> node.fix(column, 1));
        Arrays.setAll(node.weights, column -> column >= sites ? 0 : quantity.equals("cost") ? -costs[column] : -1);
        node.cutoff = quantity.equals("cost") ? -budget : -node.limits.get(0).most();
        propagate();
    }

    /** The steps of a tree, depth first. Those of a node that is closed already are passed over. */
    private void checkTree() throws IOException {
        Deque<Node> waiting = new ArrayDeque<>();
        for (; ; in.next()) {
            if (in.step.equals("branch")) {
                long most = in.number(Integer.MAX_VALUE);
                int[] columns = in.indices(node.values.length, false);
                waiting.push(node.with(new Limit(most + 1, HUGE, columns)));
                enter(node.with(new Limit(0, most, columns)));
            } else if (in.step.equals("leaf")) {
                sum(1, new long[rows.size()]);
                require(node.isClosed, "nothing shows that this leaf holds no better plan");
                if (waiting.isEmpty()) {
                    return;
                }
                enter(waiting.pop());
            } else if (node.isClosed) {
                in.skipLine();
            } else {
                switch (in.step) {
                    case "merge" -> merge();
                    case "forget" -> forget();
                    case "row" -> addRow();
                    case "cover" -> addCover();
                    case "odd" -> addOddSet();
                    case "budget" -> addBudget();
                    case "sum" -> sum(in.number(HUGE), in.numbers());
                    default -> throw new IllegalArgumentException("a branch is not finished, or this is no step");
                }
            }
        }
    }

    private void enter(Node next) {
        node = next;
        forget();
        propagate();
    }

    private void forget() {
        rows.clear();
        in.holdInTree(node.bytesHeld);
    }

    private void limitCount(long most) {
        Limit count = node.limits.get(0);
        node.limits.set(0, new Limit(count.least(), Math.min(count.most(), most), count.columns()));
    }

    /** Fixes what follows from the meaning of the columns and from the constraints, until nothing more does. */
    private void propagate() {
        for (node.hasChanged = true; node.hasChanged && !node.isClosed; ) {
            node.hasChanged = false;
            for (Limit limit : node.limits) {
                int ones = node.count(limit.columns(), 1);
                int left = limit.columns().length - node.count(limit.columns(), 0);
                node.isClosed |= Math.max(ones, limit.least()) > Math.min(left, limit.most());
                if (ones == limit.most() || left == limit.least()) {
                    node.fixFree(limit.columns(), ones == limit.most() ? 0 : 1);
                }
            }
            propagateSites();
            for (int column = sites; column < node.values.length; column++) {
                if (node.aliases[column] == column) {
                    propagateCustomer(column, node.sitesOf[column], node.values);
                }
            }
        }
    }

    private void propagateCustomer(int column, int[] own, byte[] values) {
        int free = 0;
        for (int site : own) {
            if (values[site] == 1) {
                node.fix(column, 1);
                return;
            }
            free += values[site] == FREE ? 1 : 0;
        }
        if (free == 0) {
            node.fix(column, 0);
        } else if (values[column] == 0 || (values[column] == 1 && free == 1)) {
            node.fixFree(own, values[column]);
        }
    }

    private void propagateSites() {
        int[] open =
                IntStream.range(0, sites).filter(site -> node.values[site] == 1).toArray();
        long money = budget;
        for (int site : open) {
            Arrays.stream(problem.sites().get(site).apart()).forEach(other -> node.fix(other, 0));
            money -= costs[site];
        }
        node.moneyLeft = money;
        node.isClosed |= money < 0;
        // No sites cost less than as many of the cheapest.
        int most = open.length;
        for (long cost : IntStream.range(0, sites)
                .filter(this::isFree)
                .mapToLong(site -> costs[site])
                .sorted()
                .toArray()) {
            money -= cost;
            most += money >= 0 ? 1 : 0;
        }
        node.hasChanged |= most < node.limits.get(0).most();
        limitCount(most);
        IntStream.range(0, sites)
                .filter(site -> isFree(site) && costs[site] > node.moneyLeft)
                .forEach(site -> node.fix(site, 0));
    }

    private boolean isFree(int column) {
        return node.values[column] == FREE;
    }

    /** Columns whose sites are the same, but for closed ones, are equal in every plan. The first stands for all. */
    private void merge() {
        node.aliases = node.aliases.clone();
        node.weights = node.weights.clone();
        node.sitesOf = node.sitesOf.clone();
        Map<IntBuffer, Integer> firsts = new HashMap<>();
        for (int column = 0; column < node.values.length; column++) {
            if (node.aliases[column] == column) {
                int size = 0;
                for (int site : node.sitesOf[column]) {
                    touched[size] = site;
                    size += node.values[site] == 0 ? 0 : 1;
                }
                node.sitesOf[column] = Arrays.copyOf(touched, size);
                node.bytesHeld += 4L * size + 16;
                int first = firsts.merge(IntBuffer.wrap(node.sitesOf[column]), column, Math::min);
                if (first != column) {
                    node.aliases[column] = first;
                    node.weights[first] = Math.addExact(node.weights[first], node.weights[column]);
                    node.weights[column] = 0;
                    if (!isFree(column)) {
                        node.fix(first, node.values[column]);
                    }
                }
            }
            node.aliases[column] = node.aliases[node.aliases[column]];
        }
        node.bytesHeld += 20L * node.values.length;
        enter(node);
        // Every plan that is left is worth this much.
        long least = 0;
        for (int column = 0; column < node.values.length; column++) {
            long weight = node.weights[column];
            least = Math.addExact(least, isFree(column) ? Math.min(0, weight) : node.values[column] * weight);
        }
        node.cutoff = Math.max(node.cutoff, least);
    }

    /** The <i>named</i> columns with their coefficients; the sites' coefficients by pattern; and the exceptions. */
    private void addRow() throws IOException {
        long limit = in.number(HUGE / 4);
        int[] named = in.pairs(node.values.length);
        require(named.length <= 2 * MOST_NAMED, "the row names too many columns");
        int outcomes = 1 << (named.length / 2);
        int size = 0;
        for (int k = 0; k < named.length; k += 2) {
            named[k] = node.aliases[named[k]];
            size = mark(node.sitesOf[named[k]], 1 << (k / 2), size);
        }
        int[] byPattern = new int[outcomes];
        int[] pairs = in.pairs(outcomes);
        for (int k = 0; k < pairs.length; k += 2) {
            byPattern[pairs[k]] = pairs[k + 1];
        }
        for (int k = 0; k < size; k++) {
            coefficients[touched[k]] = byPattern[patterns[touched[k]] & (outcomes - 1)];
        }
        pairs = in.pairs(sites);
        for (int k = 0; k < pairs.length; k += 2) {
            size = mark(new int[] {pairs[k]}, 0, size);
            coefficients[pairs[k]] = pairs[k + 1];
        }
        checkRow(named, limit, size);
        keepRow(named, limit, size);
    }

    /** Flips these bits in the pattern of each site that is not closed. Returns how many sites are now touched. */
    private int mark(int[] some, int bits, int before) {
        int size = before;
        for (int site : some) {
            if (node.values[site] != 0) {
                if (patterns[site] == 0) {
                    touched[size++] = site;
                }
                patterns[site] = (patterns[site] ^ bits) | Integer.MIN_VALUE;
            }
        }
        return size;
    }

    /** For each <i>outcome</i>, the set of named columns that are 1, finds the greatest left side by a set cover. */
    private void checkRow(int[] named, long limit, int size) {
        int all = (1 << (named.length / 2)) - 1;
        long room = limit;
        int certain = 0;
        // By pattern, the most that one or more of its free sites add.
        long[] gains = new long[all + 1];
        Arrays.fill(gains, -HUGE);
        for (int k = 0; k < size; k++) {
            int pattern = patterns[touched[k]] & all;
            long value = coefficients[touched[k]];
            if (isFree(touched[k])) {
                gains[pattern] = Math.max(gains[pattern] + value, Math.max(gains[pattern], value));
            } else {
                certain |= pattern;
                room -= value;
            }
        }
        long[] best = new long[all + 1];
        Arrays.fill(best, -HUGE);
        best[certain] = 0;
        for (int pattern = 0; pattern <= all; pattern++) {
            for (int from = gains[pattern] > -HUGE ? all : -1; from >= 0; from--) {
                if (best[from] > -HUGE) {
                    best[from | pattern] = Math.max(best[from | pattern], best[from] + gains[pattern]);
                }
            }
        }
        for (int outcome = 0; outcome <= all; outcome++) {
            long left = room;
            boolean isPossible = best[outcome] > -HUGE;
            for (int k = 0; k < named.length && isPossible; k += 2) {
                int value = (outcome >> (k / 2)) & 1;
                isPossible = node.values[named[k]] != 1 - value;
                left -= (long) value * named[k + 1];
            }
            if (isPossible && best[outcome] > left) {
                int ruledOut = all & ~outcome;
                int[] free = Arrays.stream(touched, 0, size)
                        .filter(site -> isFree(site) && (patterns[site] & ruledOut) == 0)
                        .toArray();
                int[] gainful = Arrays.stream(free)
                        .filter(site -> coefficients[site] > 0)
                        .toArray();
                require(
                        holdsApart(gainful, left) || holdsByLimit(free, left) || holdsByBudget(gainful, left),
                        "no rule shows that this row holds");
            }
        }
    }

    /** Whether at most one of these sites can open, and each alone fits. */
    private boolean holdsApart(int[] gainful, long room) {
        return room >= 0
                && Arrays.stream(gainful)
                        .allMatch(site -> coefficients[site] <= room
                                && Arrays.stream(gainful)
                                        .allMatch(other -> other == site || isApart(problem, site, other)));
    }

    /** Whether the best sites fit that some one limit allows. */
    private boolean holdsByLimit(int[] free, long room) {
        long[] values = new long[node.values.length];
        Arrays.stream(free).forEach(site -> values[site] = coefficients[site]);
        long gains =
                Arrays.stream(free).mapToLong(site -> Math.max(0, values[site])).sum();
        for (Limit limit : node.limits) {
            long[] inside = Arrays.stream(limit.columns())
                    .filter(column -> isFree(node.aliases[column]))
                    .mapToLong(column -> values[column])
                    .sorted()
                    .toArray();
            long most = gains;
            long taken = node.count(limit.columns(), 1);
            for (int k = inside.length - 1; k >= 0; k--, taken++) {
                most += (taken < limit.least() || (taken < limit.most() && inside[k] > 0) ? inside[k] : 0)
                        - Math.max(0, inside[k]);
            }
            if (most <= room) {
                return true;
            }
        }
        return false;
    }

    /** Whether sites that do not fit always cost too much: a knapsack, solved by value. */
    private boolean holdsByBudget(int[] gainful, long room) {
        if (room < 0 || room > MOST_KNAPSACK) {
            return false;
        }
        long[] cheapest = new long[(int) room + 2];
        Arrays.fill(cheapest, 1, cheapest.length, HUGE);
        for (int site : gainful) {
            for (int value = cheapest.length - 1; value > 0; value--) {
                cheapest[value] = Math.min(
                        cheapest[value], cheapest[(int) Math.max(0, value - coefficients[site])] + costs[site]);
            }
        }
        return cheapest[cheapest.length - 1] > Math.min(node.moneyLeft, HUGE - 1);
    }

    /** Stores the row of the touched sites and these further pairs of column and coefficient, and clears the marks. */
    private void keepRow(int[] pairs, long limit, int size) {
        int count = 0;
        for (int k = 0; k < size; k++) {
            int site = touched[k];
            patterns[site] = 0;
            touched[count] = site;
            count += coefficients[site] == 0 ? 0 : 1;
        }
        Row row = new Row(Arrays.copyOf(touched, count + pairs.length / 2), new long[count + pairs.length / 2], limit);
        for (int k = 0; k < row.columns().length; k++) {
            row.columns()[k] = k < count ? touched[k] : pairs[2 * (k - count)];
            row.values()[k] = k < count ? coefficients[touched[k]] : pairs[2 * (k - count) + 1];
        }
        rows.add(row);
        in.holdInTree(in.bytesInTree + 64 + 12L * row.columns().length);
    }

    /** x + surplus ≤ y(its sites). */
    private void addCover() throws IOException {
        int[] named = in.indices(node.values.length, true);
        require(named.length == 1, "a cover row is of one column");
        int column = node.aliases[named[0]];
        int size = mark(node.sitesOf[column], 0, 0);
        for (int k = 0; k < size; k++) {
            coefficients[touched[k]] = -1;
        }
        keepRow(new int[] {column, 1, node.values.length + column, 1}, 0, size);
    }

    /** Σ (x − surplus) − y(sites of an odd number of them) ≤ their number − 1. */
    private void addOddSet() throws IOException {
        int[] set = in.indices(node.values.length, false);
        require(set.length % 2 == 1, "the set is not odd");
        int[] pairs = new int[4 * set.length];
        int size = 0;
        for (int k = 0; k < set.length; k++) {
            int column = node.aliases[set[k]];
            size = mark(node.sitesOf[column], 1, size);
            System.arraycopy(new int[] {column, 1, node.values.length + column, -1}, 0, pairs, 4 * k, 4);
        }
        for (int k = 0; k < size; k++) {
            coefficients[touched[k]] = -(patterns[touched[k]] & 1);
        }
        keepRow(pairs, set.length - 1L, size);
    }

    /** What is left of the budget, times a factor, and rounded down. */
    private void addBudget() throws IOException {
        BigDecimal factor = in.decimal();
        require(factor.signum() >= 0, "the factor is negative");
        int size = mark(IntStream.range(0, sites).filter(this::isFree).toArray(), 0, 0);
        for (int k = 0; k < size; k++) {
            coefficients[touched[k]] = factor.multiply(BigDecimal.valueOf(costs[touched[k]]))
                    .toBigInteger()
                    .longValueExact();
        }
        keepRow(
                new int[0],
                factor.multiply(BigDecimal.valueOf(node.moneyLeft))
                        .toBigInteger()
                        .longValueExact(),
                size);
    }

    /**
     * scale · objective ≤ Σ multiplier · limit + Σ reduced cost · column. If that is under scale · cutoff wherever the
     * columns stand, the node is closed; if it is with one column at one value, that column takes the other.
     */
    private void sum(long scale, long[] multipliers) {
        require(scale >= 0 && multipliers.length == rows.size(), "a sum takes a scale, and a multiplier for each row");
        int columns = node.values.length;
        long[] reduced = new long[2 * columns];
        Arrays.setAll(reduced, column -> column < columns ? Math.multiplyExact(scale, node.weights[column]) : 0);
        long total = 0;
        for (int r = 0; r < multipliers.length; r++) {
            require(multipliers[r] >= 0, "a multiplier is negative");
            Row row = rows.get(r);
            total = Math.addExact(total, Math.multiplyExact(multipliers[r], row.limit()));
            for (int k = multipliers[r] == 0 ? -1 : row.columns().length - 1; k >= 0; k--) {
                int column = row.columns()[k];
                reduced[column] =
                        Math.subtractExact(reduced[column], Math.multiplyExact(multipliers[r], row.values()[k]));
            }
        }
        for (int column = 0; column < reduced.length; column++) {
            boolean isOne = (column >= columns || isFree(column)) ? reduced[column] > 0 : node.values[column] == 1;
            total = Math.addExact(total, isOne ? reduced[column] : 0);
        }
        node.isClosed |= isUnderCutoff(total, scale);
        for (int column = 0; column < columns && !node.isClosed; column++) {
            if (isFree(column) && isUnderCutoff(Math.subtractExact(total, Math.absExact(reduced[column])), scale)) {
                node.fix(column, reduced[column] > 0 ? 1 : 0);
            }
        }
        if (node.hasChanged) {
            propagate();
        }
    }

    private boolean isUnderCutoff(long total, long scale) {
        return scale == 0 ? total < 0 : Math.floorDiv(total, scale) < node.cutoff;
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new IllegalArgumentException(complaint);
        }
    }

    /** Reads words, and counts the memory that the file makes the checker hold. */
    private static final class Lines {
        private static final int LONGEST_WORD = 1 << 20;
        private static final int MOST_DIGITS = 1000;

        long line;
        String step = "start";
        long bytesInTree;
        private long bytesInProblems;
        private InputStream source;
        private final byte[] buffer = new byte[1 << 16];
        private int place;
        private int filled;
        /** The next character, which is not yet taken; −1 at the end. */
        private int ahead = '\n';

        Lines(InputStream file) throws IOException {
            source = new BufferedInputStream(file);
            source.mark(1);
            boolean isGzip = source.read() == 0x1f;
            source.reset();
            source = isGzip ? new GZIPInputStream(source, buffer.length) : source;
        }

        /** Goes on to the next line, and returns its first word. */
        String next() throws IOException {
            require(!hasMore(), "the line has more than its step takes");
            require(ahead == '\n' && take() >= 0, "the file ends too soon");
            line++;
            String word = word();
            step = word.length() <= 20 && word.chars().allMatch(letter -> letter < 127) ? word : "?";
            return step;
        }

        boolean isAtEnd() throws IOException {
            while (ahead >= 0 && ahead <= ' ') {
                take();
            }
            return ahead < 0;
        }

        void skipLine() throws IOException {
            while (ahead != '\n' && ahead >= 0) {
                take();
            }
        }

        String word() throws IOException {
            StringBuilder word = new StringBuilder();
            for (hasMore(); ahead > ' ' && word.length() < LONGEST_WORD; take()) {
                word.append((char) ahead);
            }
            require(!word.isEmpty() && ahead <= ' ', "a word is missing, or too long");
            return word.toString();
        }

        BigDecimal decimal() throws IOException {
            String word = word();
            require(
                    word.length() <= MOST_DIGITS && word.matches("-?\\d+(\\.\\d+)?"),
                    "a decimal number must come here");
            return new BigDecimal(word);
        }

        long number(long most) throws IOException {
            int sign = hasMore() && ahead == '-' ? -1 : 1;
            if (sign < 0) {
                take();
            }
            require(ahead >= '0' && ahead <= '9', "a whole number must come here");
            long size = 0;
            for (; ahead >= '0' && ahead <= '9'; take()) {
                size = Math.addExact(Math.multiplyExact(size, 10), ahead - '0');
            }
            require(size <= most && ahead <= ' ', "a number is too large, or is not whole");
            return sign * size;
        }

        /** Those up to a colon or the end of the line. */
        long[] numbers() throws IOException {
            long[] numbers = new long[16];
            int size = 0;
            while (hasMore() && ahead != ':') {
                if (size == numbers.length) {
                    require(size < MOST_BYTES / 64, "the line is too long for the memory that Java was given");
                    numbers = Arrays.copyOf(numbers, 2 * size);
                }
                numbers[size++] = number(HUGE);
            }
            return Arrays.copyOf(numbers, size);
        }

        int[] indices(int count, boolean mustAscend) throws IOException {
            long[] numbers = numbers();
            int[] indices = new int[numbers.length];
            for (int k = 0; k < numbers.length; k++) {
                require(numbers[k] >= 0 && numbers[k] < count, "there is no such site or column");
                require(!mustAscend || k == 0 || numbers[k] > numbers[k - 1], "the list must ascend");
                indices[k] = (int) numbers[k];
            }
            return indices;
        }

        /** After a colon, pairs of an index under the count and a coefficient. */
        int[] pairs(int count) throws IOException {
            require(hasMore() && ahead == ':', "a colon must come here");
            take();
            long[] numbers = numbers();
            int[] pairs = new int[numbers.length];
            for (int k = 0; k < numbers.length; k++) {
                pairs[k] = Math.toIntExact(numbers[k]);
                require(k % 2 == 1 || (pairs[k] >= 0 && pairs[k] < count && k + 1 < pairs.length), "a pair is wrong");
            }
            return pairs;
        }

        void hold(long bytes) {
            bytesInProblems += bytes;
            holdInTree(bytesInTree);
        }

        void holdInTree(long bytes) {
            bytesInTree = bytes;
            require(bytesInProblems + bytes < MOST_BYTES, "it needs more memory than Java was given");
        }

        private boolean hasMore() throws IOException {
            while (ahead == ' ' || ahead == '\r') {
                take();
            }
            return ahead > ' ';
        }

        private int take() throws IOException {
            if (place >= filled) {
                filled = source.read(buffer);
                place = 0;
            }
            ahead = filled < 0 ? -1 : buffer[place++] & 0xff;
            return ahead;
        }
    }
}
