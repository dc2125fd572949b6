package org.covercut.io.internal.units;

import java.math.BigDecimal;
import org.covercut.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The unit in which an input measures distance.
 *
 * @param unit null if the input does not say
 * @param whyNotBare why a bare number would be unclear, such as "with latitude and longitude"; null if it is not
 */
public record DistanceUnit(@Nullable Unit unit, @Nullable String whyNotBare) {
    public static final DistanceUnit UNSPECIFIED = new DistanceUnit(null, null);
    public static final DistanceUnit GLOBE = new DistanceUnit(Unit.METRE, "with latitude and longitude");

    public boolean needsUnit() {
        return whyNotBare != null;
    }

    /** The value of a flag, in this unit. */
    public BigDecimal convert(String flag, Length length) {
        try {
            return convert(length);
        } catch (NumberFormatException mismatch) {
            throw new InputException(flag + ": " + mismatch.getMessage());
        }
    }

    /** Throws {@link NumberFormatException} if the length cannot be put in this unit. */
    public BigDecimal convert(Length length) {
        Unit given = length.unit();
        if (given == null && needsUnit() && length.value().signum() > 0) {
            throw new NumberFormatException(whyNotBare + ", " + length + " needs a unit, as in " + length
                    + (unit != null && unit.isTime()
                            ? "s or " + length + "min"
                            : "m, " + length + "km or " + length + "mi"));
        } else if (given == null) {
            return length.value();
        } else if (unit == null) {
            throw new NumberFormatException(
                    length + " has a unit, but the input's distances have none; give a bare number"
                            + " in the input's own unit"
                            + (given.isTime()
                                    ? ""
                                    : ". If x and y are degrees, add --crs EPSG:4326;"
                                            + " if they are projected, name their system with --crs"));
        } else if (unit.isTime() != given.isTime()) {
            throw new NumberFormatException(length + (given.isTime() ? " is a time" : " is a length")
                    + ", but the input's distances are in " + unit.symbol()
                    + (length.toString().endsWith(" m") ? "; minutes are written min" : ""));
        }
        return unit.convert(length.value(), given);
    }

    public String symbol() {
        return unit == null ? "" : unit.symbol();
    }
}
