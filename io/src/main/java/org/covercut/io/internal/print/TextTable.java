package org.covercut.io.internal.print;

import java.util.List;

/**
 * A table for people to read, in the summary and in the report alike.
 *
 * @param textColumns how many of the first columns hold text; the rest hold numbers
 */
public record TextTable(String title, int textColumns, List<String> headings, List<List<String>> rows) {}
