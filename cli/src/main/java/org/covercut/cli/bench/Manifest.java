package org.covercut.cli.bench;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.covercut.io.InputException;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.format.Tables;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableRow;

/**
 * Reads a CSV file with the columns name and arguments, and optionally group, best and proven, or minimised and
 * objective.
 */
public final class Manifest {
    private static final List<String> COLUMNS = List.of("name", "group", "arguments", "best", "proven");
    private static final String INFEASIBLE = "infeasible";

    /** An argument runs to the next space, unless it stands in quotes. */
    private static final Pattern ARGUMENT = Pattern.compile("(['\"])(.*?)\\1|[^\\s\\h]+");

    private final Table table;

    private Manifest(Table table) {
        this.table = table;
    }

    /** The cases in the order of the file. Throws {@link InputException} on a bad one. */
    public static List<Case> read(Path file) {
        return new Manifest(Tables.open(file, COLUMNS)).cases();
    }

    /** Flags as a shell would split them, quotes and all. */
    public static List<String> split(String flags) {
        return ARGUMENT.matcher(flags)
                .results()
                .map(match -> match.group(match.group(1) == null ? 0 : 2))
                .toList();
    }

    private List<Case> cases() {
        int nameColumn = table.column("name");
        int argumentsColumn = table.column("arguments");
        Map<String, Case> cases = new LinkedHashMap<>();
        for (TableRow row : table.rows()) {
            String name = table.requiredText(row, nameColumn);
            List<String> arguments = split(table.requiredText(row, argumentsColumn));
            Case next = table.findColumn("minimised").isPresent()
                            && table.findColumn("objective").isPresent()
                    ? question(row, name, arguments)
                    : new Case(
                            row.line(),
                            name,
                            optional(row, "group"),
                            arguments,
                            best(row),
                            proven(row),
                            Optional.empty(),
                            List.of());
            Case earlier = cases.putIfAbsent(name, next);
            if (earlier != null) {
                throw table.error(row, "the name " + UserText.quote(name) + " is repeated from line " + earlier.line());
            }
        }
        return List.copyOf(cases.values());
    }

    private Case question(TableRow row, String name, List<String> arguments) {
        boolean isInfeasible = optional(row, "minimised").equalsIgnoreCase(INFEASIBLE)
                || optional(row, "objective").equalsIgnoreCase(INFEASIBLE);
        List<BigDecimal> objectives = isInfeasible ? List.of() : numbers(row, "objective");
        return new Case(
                row.line(),
                name,
                optional(row, "group"),
                arguments,
                objectives.stream().findFirst(),
                isInfeasible || !objectives.isEmpty(),
                isInfeasible
                        ? Optional.empty()
                        : numbers(row, "minimised").stream().findFirst(),
                objectives.stream().skip(1).toList());
    }

    private List<BigDecimal> numbers(TableRow row, String column) {
        try {
            return split(optional(row, column)).stream().map(Decimals::parse).toList();
        } catch (NumberFormatException malformed) {
            throw table.error(row, table.column(column), String.valueOf(malformed.getMessage()));
        }
    }

    private Optional<BigDecimal> best(TableRow row) {
        String best = optional(row, "best");
        return best.isEmpty() || best.equalsIgnoreCase(INFEASIBLE)
                ? Optional.empty()
                : Optional.of(table.decimal(row, table.column("best")));
    }

    private boolean proven(TableRow row) {
        String proven = optional(row, "proven");
        return switch (proven.toLowerCase(Locale.ROOT)) {
            case "yes", "true" -> {
                if (optional(row, "best").isEmpty()) {
                    throw table.error(row, "the instance is proven, but has no 'best'");
                }
                yield true;
            }
            case "no", "false", "" -> false;
            default -> throw table.error(row, "'proven' must be yes or no, not " + UserText.quote(proven));
        };
    }

    private String optional(TableRow row, String name) {
        OptionalInt column = table.findColumn(name);
        return column.isPresent() ? table.text(row, column.getAsInt()) : "";
    }
}
