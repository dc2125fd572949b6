package org.covercut.io.internal.geo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A node of a coordinate system's well-known text, such as {@code UNIT["Meter",1.0]}.
 *
 * @param values its texts and numbers, as written
 */
record WellKnownText(String keyword, List<String> values, List<WellKnownText> children) {
    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*)\"|([^\\s\\[\\](),\"]++)\\s*([\\[(])?|[\\])]");

    /** Of a compound system, the horizontal part. */
    static Optional<WellKnownText> parse(String text) {
        Deque<WellKnownText> open = new ArrayDeque<>();
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group(3) != null) {
                open.push(new WellKnownText(
                        token.group(2).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
            } else if (open.isEmpty()) {
                break;
            } else if (token.group(1) != null || token.group(2) != null) {
                open.element().values.add(token.group(token.group(1) != null ? 1 : 2));
            } else {
                WellKnownText closed = open.pop();
                if (open.isEmpty()) {
                    return closed.keyword.startsWith("COMP")
                            ? closed.children.stream().findFirst()
                            : Optional.of(closed);
                }
                open.element().children.add(closed);
            }
        }
        return Optional.empty();
    }

    String name() {
        return values.isEmpty() ? "" : values.get(0);
    }

    /** Throws {@link NumberFormatException} if there is none. */
    double number(int place) {
        return Double.parseDouble(place < values.size() ? values.get(place) : "");
    }

    Optional<WellKnownText> child(String wanted) {
        return children.stream().filter(child -> child.keyword.equals(wanted)).findFirst();
    }

    /** Such as EPSG:27700, if the text names its own entry in a registry. */
    Optional<String> code() {
        return child("AUTHORITY")
                .or(() -> child("ID"))
                .filter(id -> id.values.size() > 1)
                .map(id -> id.name() + ":" + id.values.get(1));
    }

    boolean isWgs84() {
        return keyword.equals("GEOGCS") && name().matches("GCS_WGS_1984|WGS ?84");
    }
}
