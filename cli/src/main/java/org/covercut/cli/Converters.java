package org.covercut.cli;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.covercut.io.Decimals;
import org.covercut.io.InputException;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags. */
final class Converters {
    private Converters() {}

    /** Every decimal flag is a distance, a cost or a limit, so none may be negative. */
    static BigDecimal nonNegative(String text) {
        BigDecimal number;
        try {
            number = Decimals.parse(text.strip());
        } catch (NumberFormatException malformed) {
            throw new TypeConversionException(malformed.getMessage());
        }
        if (number.signum() < 0) {
            throw new TypeConversionException(text + " is negative");
        }
        return number;
    }

    static <T> T named(String text, T[] choices, Function<T, String> label) {
        for (T choice : choices) {
            if (label.apply(choice).equalsIgnoreCase(text.strip())) {
                return choice;
            }
        }
        throw new TypeConversionException(InputException.quote(text) + " is not one of "
                + Arrays.stream(choices).map(label).collect(Collectors.joining(", ")));
    }
}
