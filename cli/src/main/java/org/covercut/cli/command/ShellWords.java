package org.covercut.cli.command;

import java.io.File;
import java.util.List;
import java.util.stream.Collectors;

/** Writes arguments so that they can be pasted into a shell: a POSIX one, or that of Windows. */
final class ShellWords {
    private ShellWords() {}

    static String join(List<String> words) {
        return join(words, File.separatorChar == '\\');
    }

    static String join(List<String> words, boolean isWindows) {
        return words.stream()
                .map(isWindows ? ShellWords::quoteForWindows : ShellWords::quote)
                .collect(Collectors.joining(" "));
    }

    /** Backslashes are doubled only before a quote. A comma needs quotes in PowerShell. */
    private static String quoteForWindows(String word) {
        return word.matches("[\\w./\\\\+:=-]+")
                ? word
                : '"' + word.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceAll("(\\\\+)$", "$1$1") + '"';
    }

    private static String quote(String word) {
        return word.matches("[\\w./+,:=%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
