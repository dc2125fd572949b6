package org.covercut.io.internal.input.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covercut.io.InputException;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.table.Table;

/**
 * The one rule for every guess: of the ways to read something, take the one that the evidence singles out. Where
 * several fit as well, refuse, and show the flags that would choose each.
 */
public final class Readings<T> {
    private static final int SHOWN = 4;

    private final double margin;
    private final List<Reading<T>> readings = new ArrayList<>();

    private record Reading<T>(T value, double evidence, String flags) {}

    /** A reading fits as well as the best if its evidence is within the margin of that one's. */
    public Readings(double margin) {
        this.margin = margin;
    }

    public Readings<T> add(T reading, double evidence, String flags) {
        readings.add(new Reading<>(reading, evidence, flags));
        return this;
    }

    /** Those that fit best, in the order in which they were added. */
    public List<T> best() {
        return fitting().map(Reading::value).toList();
    }

    /** Empty if there is no reading at all. {@code doubt} says what is unclear. */
    public Optional<T> decide(Table table, Function<List<T>, String> doubt) {
        List<T> best = best();
        if (best.size() > 1) {
            throw refusal(table, doubt.apply(best));
        }
        return best.stream().findFirst();
    }

    public InputException refusal(Table table, String doubt) {
        return table.headerError(doubt + "; choose one with "
                + fitting().limit(SHOWN).map(Reading::flags).collect(Collectors.joining(", or ")));
    }

    /** A flag with its value, as a shell needs it. */
    public static String flag(String name, String value) {
        return name + " " + (value.matches("[\\w.:-]+") ? value : UserText.quote(value));
    }

    private Stream<Reading<T>> fitting() {
        double most = readings.stream().mapToDouble(Reading::evidence).max().orElse(0);
        return readings.stream().filter(reading -> reading.evidence() >= most - margin);
    }
}
