package org.covercut.cli.flags;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.units.Length;
import picocli.CommandLine.TypeConversionException;

/**
 * The value of {@code --radius} or {@code --budget}: one, or for a sweep, lists and ranges such as {@code 1km,2km},
 * {@code 10..50} and {@code 1km..3km:500m}.
 *
 * <p>It is no record, since picocli calls its {@code equals}, and the first such call on a record takes 40 ms.
 */
final class Series {
    private static final int MOST = 10_000;
    private static final Pattern RANGE = Pattern.compile("(.+?)\\.\\.([^:]+)(?::(.+))?");

    private final List<Length> values;

    private Series(List<Length> values) {
        this.values = values;
    }

    /** Ascending, and in one unit. */
    List<Length> values() {
        return values;
    }

    static Series parse(String text) {
        if (text.matches(".*,0\\d.*")) {
            throw new TypeConversionException(
                    UserText.quote(text) + " is not a number; leave out the marks between thousands");
        }
        try {
            List<Length> values = new ArrayList<>();
            for (String part : text.split(",", -1)) {
                Matcher range = RANGE.matcher(part.strip());
                values.addAll(range.matches() ? range(range) : List.of(Length.parse(part)));
            }
            Length last = values.get(values.size() - 1);
            return new Series(
                    values.stream()
                            .map(value -> value.valueAs(last))
                            .collect(Collectors.toCollection(TreeSet::new))
                            .stream()
                            .map(value -> Length.of(value, last.unit()))
                            .toList());
        } catch (NumberFormatException malformed) {
            throw new TypeConversionException(malformed.getMessage());
        }
    }

    Length greatest() {
        return values.get(values.size() - 1);
    }

    /** The start and the step may take the unit of the end. */
    private static List<Length> range(Matcher range) {
        Length last = Length.parse(range.group(2));
        BigDecimal first = Length.parse(range.group(1).strip(), Decimals::parse, last.unit())
                .valueAs(last);
        BigDecimal step = Length.parse(
                        Objects.requireNonNullElse(range.group(3), "1").strip(), Decimals::parse, last.unit())
                .valueAs(last);
        BigDecimal span = last.value().subtract(first);
        if (span.signum() < 0) {
            throw new NumberFormatException(range.group() + " runs backwards");
        } else if (span.compareTo(step.multiply(BigDecimal.valueOf(MOST))) >= 0) {
            throw new NumberFormatException(
                    range.group() + " makes over " + MOST + " values; give a longer step, as in 0..500000:50000");
        }
        return Stream.iterate(first, value -> value.compareTo(last.value()) <= 0, step::add)
                .map(value -> Length.of(value, last.unit()))
                .toList();
    }
}
