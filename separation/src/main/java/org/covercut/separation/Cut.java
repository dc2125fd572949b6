package org.covercut.separation;

import java.util.Comparator;
import org.covercut.model.internal.Row;

/** A row, and by how much the point that it was found for violates it. */
public record Cut(Row row, double violation) {
    public static final Comparator<Cut> MOST_VIOLATED_FIRST = (a, b) -> Double.compare(b.violation, a.violation);
}
