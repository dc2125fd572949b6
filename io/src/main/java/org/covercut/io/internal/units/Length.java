package org.covercut.io.internal.units;

import java.math.BigDecimal;
import java.util.function.Function;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.file.Blanks;
import org.jspecify.annotations.Nullable;

/** A radius or a separation as the user wrote it, with or without a unit. */
public final class Length {
    private final BigDecimal value;
    private final @Nullable Unit unit;

    private Length(BigDecimal value, @Nullable Unit unit) {
        this.value = value;
        this.unit = unit;
    }

    /**
     * Reads a length such as {@code 2.5}, {@code 400m} or {@code 5 km}.
     *
     * @throws NumberFormatException with a message fit for the user
     */
    public static Length parse(String text) {
        return parse(text.strip(), Decimals::parse, null);
    }

    public static Length parse(String text, Function<String, BigDecimal> numbers, @Nullable Unit implied) {
        int end = text.length();
        while (end > 0 && Character.isLetter(text.charAt(end - 1))) {
            end--;
        }
        String suffix = end == 0 ? "" : text.substring(end);
        BigDecimal value = numbers.apply(Blanks.trim(text.substring(0, text.length() - suffix.length())));
        if (value.signum() < 0) {
            throw new NumberFormatException(text + " is negative");
        }
        return new Length(
                value,
                suffix.isEmpty()
                        ? implied
                        : Unit.named(suffix)
                                .orElseThrow(() -> new NumberFormatException(
                                        UserText.quote(suffix) + " is not one of m, km, mi, ft, yd, s, min and h")));
    }

    public static Length of(BigDecimal value, @Nullable Unit unit) {
        return new Length(value, unit);
    }

    /** Its value in the unit of the other. Throws {@link NumberFormatException} if the two cannot be compared. */
    public BigDecimal valueAs(Length other) {
        if (value.signum() == 0 || unit == other.unit) {
            return value;
        } else if (unit == null || other.unit == null || unit.isTime() != other.unit.isTime()) {
            throw new NumberFormatException(
                    this + " and " + other + " cannot be compared; give each the same kind of unit");
        }
        return other.unit.convert(value, unit);
    }

    public BigDecimal value() {
        return value;
    }

    public @Nullable Unit unit() {
        return unit;
    }

    @Override
    public String toString() {
        return Decimals.format(value) + (unit == null ? "" : " " + unit.symbol());
    }
}
