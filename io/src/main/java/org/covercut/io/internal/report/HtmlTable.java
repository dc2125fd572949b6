package org.covercut.io.internal.report;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A table whose first columns hold text and the rest numbers. A column with a null heading is left out. */
final class HtmlTable {
    private final StringBuilder html = new StringBuilder();
    private final List<@Nullable String> headings;
    private int rows;

    HtmlTable(String label, int textColumns, List<@Nullable String> headings) {
        this.headings = headings;
        long shownAsText =
                headings.stream().limit(textColumns).filter(Objects::nonNull).count();
        html.append("<div class=\"scroll\" tabindex=\"0\" role=\"region\" aria-label=\"" + Markup.escape(label)
                + "\"><table class=\"text-" + shownAsText + "\"><thead><tr>");
        headings.stream().filter(Objects::nonNull).forEach(heading -> html.append("<th>" + Markup.escape(heading)));
        html.append("<tbody>\n");
    }

    void add(List<String> cells) {
        add("", cells.stream().map(Markup::escape).toList());
    }

    /** The cells are markup already. Their end tags are optional, and would be a third of a long table. */
    void add(String attributes, List<String> cells) {
        html.append("<tr" + attributes + ">");
        for (int column = 0; column < cells.size(); column++) {
            html.append(headings.get(column) == null ? "" : "<td>" + cells.get(column));
        }
        html.append('\n');
        rows++;
    }

    boolean isEmpty() {
        return rows == 0;
    }

    @Override
    public String toString() {
        return html + "</table></div>\n";
    }
}
