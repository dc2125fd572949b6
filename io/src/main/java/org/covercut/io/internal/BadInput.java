package org.covercut.io.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.covercut.io.InputException;

/** Words an {@link InputException} that is about a file. */
public final class BadInput {
    private BadInput() {}

    /** Something is wrong with the file as a whole. */
    public static InputException in(Path file, String cause) {
        return new InputException(file + ": " + cause);
    }

    /** Something is wrong at this line, counted from 1. */
    public static InputException at(Path file, long line, String cause) {
        return new InputException(file + ", line " + line + ": " + cause);
    }

    /** The file could not be read or written, as {@code action} says. */
    public static InputException failedTo(String action, Path file, IOException failure) {
        String cause = failure instanceof EOFException
                ? "it is cut short"
                : Objects.toString(failure.getMessage(), "it is damaged");
        InputException complaint = in(file, "cannot " + action + " it: " + cause);
        complaint.initCause(failure);
        return complaint;
    }

    /** Java takes the encoding of file names from the locale, and the plain C locale has only ASCII. */
    public static InputException of(InvalidPathException invalid) {
        return new InputException(UserText.quote(invalid.getInput())
                + (invalid.getInput().chars().allMatch(c -> c <= '~')
                        ? " is no name for a file"
                        : " has letters that file names cannot have in this locale; run with LC_ALL=C.UTF-8"));
    }
}
