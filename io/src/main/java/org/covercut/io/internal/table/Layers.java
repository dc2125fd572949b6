package org.covercut.io.internal.table;

import java.util.List;
import java.util.function.Predicate;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.file.InputFile;

/** Chooses among a file's sheets or layers. */
public final class Layers {
    private Layers() {}

    /**
     * The one that a flag names, or else the one named like the file's part, or else the only one that is plausible.
     */
    public static String choose(
            InputFile file, String kind, List<String> names, Predicate<String> isPlausible, TableHints hints) {
        List<String> chosen = names.stream().filter(hints.layers()::contains).toList();
        if (chosen.isEmpty()) {
            chosen = named(names, hints.layers());
        }
        if (chosen.isEmpty() && !hints.layers().isEmpty()) {
            throw BadInput.in(
                    file.name(),
                    "it has no " + kind + " " + Table.quoted(hints.layers()) + "; its " + kind + "s are "
                            + Table.quoted(names));
        } else if (names.size() == 1) {
            return names.get(0);
        } else if (chosen.isEmpty()) {
            chosen = named(names, List.of(hints.part()));
        }
        if (chosen.isEmpty()) {
            chosen = names.stream().filter(isPlausible).toList();
        }
        if (names.isEmpty()) {
            throw BadInput.in(file.name(), "it has no " + kind + " with rows");
        } else if (chosen.size() != 1) {
            throw BadInput.in(
                    file.name(),
                    "the " + kind + "s " + Table.quoted(names) + " could each be meant; choose one, as with --layer "
                            + hints.part() + "=" + UserText.quote(names.get(0)));
        }
        file.log().note(file.name() + ": took the " + kind + " " + UserText.quote(chosen.get(0)));
        return chosen.get(0);
    }

    private static List<String> named(List<String> names, List<String> wanted) {
        return names.stream()
                .filter(name -> wanted.stream().map(Table::simplify).anyMatch(Table.simplify(name)::equals))
                .toList();
    }
}
