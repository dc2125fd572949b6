package org.covercut.io.internal;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads a word that must be one of a few. */
public final class Choices {
    private Choices() {}

    /** Throws {@link IllegalArgumentException}, with a message for the user, if it is none. */
    public static <T> T named(String text, T[] choices, Function<T, String> label) {
        for (T choice : choices) {
            if (label.apply(choice).equalsIgnoreCase(text.strip())) {
                return choice;
            }
        }
        throw new IllegalArgumentException(UserText.quote(text) + " is not one of "
                + Arrays.stream(choices).map(label).collect(Collectors.joining(", ")));
    }
}
