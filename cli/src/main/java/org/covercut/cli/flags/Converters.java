package org.covercut.cli.flags;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.Choices;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.units.Length;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags. */
final class Converters {
    private Converters() {}

    /** Every decimal flag is a length, a cost or a limit, so none may be negative. */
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

    /** As {@code 60%} or {@code 0.6}. */
    static BigDecimal share(String text) {
        String number = text.strip();
        BigDecimal share = number.endsWith("%")
                ? nonNegative(number.substring(0, number.length() - 1)).movePointLeft(2)
                : nonNegative(number);
        if (share.compareTo(BigDecimal.ONE) > 0) {
            throw new TypeConversionException(UserText.quote(number) + " is no share from 0% to 100%");
        }
        return share;
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new TypeConversionException(BadInput.of(invalid).getMessage());
        }
    }

    static Length length(String text) {
        try {
            return Length.parse(text);
        } catch (NumberFormatException malformed) {
            throw new TypeConversionException(malformed.getMessage());
        }
    }

    static Charset encoding(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException unknown) {
            throw new TypeConversionException(UserText.quote(name) + " is no known encoding, as windows-1251 is");
        }
    }

    static <T> T named(String text, T[] choices, Function<T, String> label) {
        try {
            return Choices.named(text, choices, label);
        } catch (IllegalArgumentException unknown) {
            throw new TypeConversionException(unknown.getMessage());
        }
    }
}
