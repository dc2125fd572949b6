package org.covercut.io.internal;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Counts the ids that something is wrong with, and keeps the first few to show. */
public final class ExampleIds {
    private static final int SHOWN = 3;

    private final Set<String> first = new LinkedHashSet<>();
    private final int shown;
    private long count;

    public ExampleIds() {
        this(SHOWN);
    }

    public ExampleIds(int shown) {
        this.shown = shown;
    }

    public static ExampleIds of(Stream<String> ids) {
        ExampleIds examples = new ExampleIds();
        ids.forEachOrdered(examples::add);
        return examples;
    }

    public void add(String id) {
        count++;
        if (first.size() < shown) {
            first.add(UserText.quote(id));
        }
    }

    public long count() {
        return count;
    }

    @Override
    public String toString() {
        return String.join(", ", first);
    }
}
