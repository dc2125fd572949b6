package org.covercut.io.internal.table;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.covercut.io.internal.units.Unit;

/**
 * What the user's flags say of a table before it is opened.
 *
 * @param part what it is given as; a sheet or a layer of this name goes first
 * @param layers the sheets or layers that flags name
 * @param isExpected whether a column might have this name; the header is the early row with the most such cells
 * @param radiusUnit of {@code --radius}, if it has one
 * @param decimalMark of numbers in text, if a flag names it
 */
public record TableHints(
        String part,
        List<String> layers,
        Predicate<String> isExpected,
        FirstRow firstRow,

        Optional<Unit> radiusUnit,
        Optional<Character> decimalMark) {

    /** What the first row is. */
    public enum FirstRow {
        HEADER,
        /** Flags give columns by number, so it is data if it looks like that. */
        DATA_IF_IT_SEEMS,
        DATA
    }

    /** For a file of our own, whose header has some of these names. */
    public static TableHints expecting(Collection<String> names) {
        Set<String> expected = names.stream().map(Table::simplify).collect(Collectors.toSet());
        return new TableHints(
                "",
                List.of(),
                name -> expected.contains(Table.simplify(name)),
                FirstRow.HEADER,
                Optional.empty(),
                Optional.empty());
    }

    /** Whether the limit on sites holds for its rows. */
    public boolean holdsSites() {
        return part.equals("sites") || part.equals("existing");
    }
}
