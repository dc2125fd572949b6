package org.covercut.io.internal.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A unit of length or of time. */
public enum Unit {
    METRE("1", "m", "metre", "metres", "meter", "meters"),
    KILOMETRE("1000", "km", "kilometre", "kilometres", "kilometer", "kilometers"),
    MILE("1609.344", "mi", "mile", "miles"),
    FOOT("0.3048", "ft", "foot", "feet"),
    YARD("0.9144", "yd", "yard", "yards"),
    /** 1200/3937 m, in which many of the US State Plane systems count. */
    SURVEY_FOOT("0.3048006096012192024384048768097536", "ftUS"),
    SECOND("1", "s", "sec", "secs", "second", "seconds"),
    MINUTE("60", "min", "mins", "minute", "minutes"),
    HOUR("3600", "h", "hr", "hrs", "hour", "hours");

    private static final double SAME_SIZE = 1e-9;

    /** In metres or seconds. */
    private final BigDecimal size;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<String> spellings;

    Unit(String size, String... spellings) {
        this.size = new BigDecimal(size);
        this.spellings = List.of(spellings);
    }

    public static Optional<Unit> named(String spelling) {
        for (Unit unit : values()) {
            for (String known : unit.spellings) {
                if (known.equalsIgnoreCase(spelling)) {
                    return Optional.of(unit);
                }
            }
        }
        return Optional.empty();
    }

    /** The unit that a column's name ends in, as {@code radius_km} and {@code Distance (miles)} do. */
    public static Optional<Unit> ofColumn(String name) {
        String[] words = name.replaceAll("([a-z])([A-Z])", "$1 $2").split("[^\\p{L}]+", 0);
        return words.length == 0 ? Optional.empty() : named(words[words.length - 1]);
    }

    /** The unit of length that is so many metres. */
    public static Optional<Unit> ofMetres(double metres) {
        return Arrays.stream(values())
                .filter(unit -> !unit.isTime() && Math.abs(unit.size.doubleValue() / metres - 1) < SAME_SIZE)
                .findFirst();
    }

    public boolean isTime() {
        return this == SECOND || this == MINUTE || this == HOUR;
    }

    public String symbol() {
        return spellings.get(0);
    }

    /** Exact, unless the quotient has no end. Both must be lengths, or both times. */
    public BigDecimal convert(BigDecimal value, Unit from) {
        assert from.isTime() == isTime();
        return from == this ? value : value.multiply(from.size).divide(size, MathContext.DECIMAL128);
    }
}
