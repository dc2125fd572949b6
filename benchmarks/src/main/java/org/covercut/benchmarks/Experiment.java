package org.covercut.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covercut.io.InputException;
import org.covercut.io.internal.UserText;
import picocli.CommandLine.Option;

/** The flags that choose fresh instances, and the settings to run on them. */
final class Experiment {
    private static final int LEAST_SITES = 20;
    private static final int MOST_SITES = 15_000;
    private static final int WARM_UP_SITES = 300;
    private static final double WARM_UP_RUN_SECONDS = 0.2;

    @Option(names = "--seed", paramLabel = "N", description = "Repeats the draws (default: a new one, printed).")
    long seed = new SplittableRandom().nextInt(1_000_000);

    @Option(names = "--count", paramLabel = "N", description = "Instances to draw (default: ${DEFAULT-VALUE}).")
    int count = 36;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run (default: ${DEFAULT-VALUE}).")
    double seconds = 30;

    @Option(
            names = "--shapes",
            paramLabel = "NAME",
            split = ",",
            description = "Drawn in turn: shapes of generate, such as towns+near-total; mixed, for any combination;"
                    + " plane or graph, or with one weighting, as plane-nu0.3 (default: all).")
    List<String> shapes = Family.all();

    @Option(names = "--sites", paramLabel = "A..B", description = "The range of sizes (default: ${DEFAULT-VALUE}).")
    String sites = "100..3000";

    @Option(names = "--setting", paramLabel = "NAME=FLAGS", description = "Search flags to run beside the default.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--tuning",
            paramLabel = "NAME=CHANGES",
            description = "Parameters to run with, as 'a=lookahead=4,restart_share=0.5'. With the name of a setting, or"
                    + " default, they apply to that one.")
    List<String> tunings = new ArrayList<>();

    @Option(
            names = "--warm-up",
            paramLabel = "SECONDS",
            description = "Untimed solving first (default: ${DEFAULT-VALUE}).")
    double warmUpSeconds = 8;

    /** The default, then those with the given flags, then the user's. A name that is there already is replaced. */
    List<Contender> contenders(List<String> usual) {
        Map<String, String> flags = new LinkedHashMap<>(Map.of("default", ""));
        flags.putAll(byName("--setting", usual));
        flags.putAll(byName("--setting", settings));
        Map<String, String> changes = byName("--tuning", tunings);
        changes.keySet().forEach(name -> flags.putIfAbsent(name, ""));
        return flags.entrySet().stream()
                .map(entry -> Contender.of(entry.getKey(), entry.getValue(), changes.getOrDefault(entry.getKey(), "")))
                .toList();
    }

    /** Checks the flags, prints those that repeat the draws, and warms the JVM up. */
    Draws begin(List<Contender> contenders, Failures failures) throws IOException {
        if (count < 1 || !(seconds > 0 && seconds <= 1e9) || !(warmUpSeconds >= 0)) {
            throw new InputException("--count and --time-limit must be above 0, and --warm-up not below");
        }
        Matcher range = Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9}))?").matcher(sites);
        int least = range.matches() ? Integer.parseInt(range.group(1)) : 0;
        int most = least > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : least;
        if (least < LEAST_SITES || most < least || most > MOST_SITES) {
            throw new InputException(
                    "--sites must be a number or a rising range within " + LEAST_SITES + ".." + MOST_SITES);
        }
        Draws draws = new Draws(shapes, least, most, seed);
        System.out.println("--seed " + seed + " --count " + count + " --sites " + sites + " --time-limit " + seconds
                + (shapes.equals(Family.all()) ? "" : " --shapes " + String.join(",", shapes)));
        Draws small = new Draws(shapes, WARM_UP_SITES, WARM_UP_SITES, 0);
        for (long began = System.nanoTime(); (System.nanoTime() - began) / 1e9 < warmUpSeconds; ) {
            Draw draw = small.next();
            contenders.forEach(contender -> failures.attempt(contender, draw, WARM_UP_RUN_SECONDS));
        }
        return draws;
    }

    private static Map<String, String> byName(String flag, List<String> texts) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String text : texts) {
            int sign = text.indexOf('=');
            if (sign < 1
                    || values.put(
                                    text.substring(0, sign).strip(),
                                    text.substring(sign + 1).strip())
                            != null) {
                throw new InputException(flag + " " + UserText.quote(text) + " needs a name of its own, then =");
            }
        }
        return values;
    }
}
