package org.covercut.cli.flags;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covercut.io.internal.UserText;
import picocli.CommandLine.TypeConversionException;

/** The value of {@code -p}: a number, or for a sweep, ranges and lists such as {@code 1..10} and {@code 5,10,20}. */
final class SiteCounts {
    private static final int MOST = 10_000;
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:(?:\\.\\.|-)(\\d{1,9}))?");

    private final List<Integer> values;

    private SiteCounts(List<Integer> values) {
        this.values = values;
    }

    List<Integer> values() {
        return values;
    }

    static SiteCounts parse(String text) {
        Set<Integer> values = new TreeSet<>();
        for (String part : text.split(",", -1)) {
            Matcher range = RANGE.matcher(part.strip());
            if (!range.matches()) {
                throw new TypeConversionException(
                        part.matches("-\\d+")
                                ? part + " is negative"
                                : UserText.quote(part) + " is not a whole number of up to 9 digits");
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (last < first || last - first + values.size() >= MOST) {
                throw new TypeConversionException(
                        part + (last < first ? " runs backwards" : " makes over " + MOST + " values"));
            }
            IntStream.rangeClosed(first, last).forEach(values::add);
        }
        return new SiteCounts(List.copyOf(values));
    }
}
