package org.covercut.io.internal.input.columns;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.ColumnProfile;

/** Cells that say yes or no. */
public final class YesNo {
    private static final Set<String> YES = Set.of("1", "y", "yes", "true", "t", "x", "ja", "oui", "si", "sí", "sim");
    /** With the words that a column of kinds has for a mere candidate. */
    private static final Set<String> NO = Set.of(
            "0", "n", "no", "false", "f", "-", "nein", "non", "não", "candidate", "new", "proposed", "potential");

    private static final Set<String> KINDS = Set.of("existing", "required");

    private static final Pattern WHOLE_DIGIT = Pattern.compile("[01]([.,]0*)?([eE][-+]?0+)?");

    private YesNo() {}

    /** Empty if the cell says neither. An empty cell says no. */
    public static Optional<Boolean> parse(String cell) {
        // NumPy writes 1.000000000000000000e+00.
        String word = cell.length() > 1 && WHOLE_DIGIT.matcher(cell).matches()
                ? cell.substring(0, 1)
                : cell.toLowerCase(Locale.ROOT);
        return YES.contains(word)
                ? Optional.of(true)
                : NO.contains(word) || ColumnProfile.isMissing(cell) ? Optional.of(false) : Optional.empty();
    }

    /** The same in a column that marks sites, where the role's own word says yes, and the other role's no. */
    public static Optional<Boolean> parse(String cell, Role role) {
        return KINDS.contains(cell.toLowerCase(Locale.ROOT))
                ? Optional.of(cell.equalsIgnoreCase(role.name()))
                : parse(cell);
    }
}
