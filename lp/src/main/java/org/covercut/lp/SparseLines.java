package org.covercut.lp;

import java.util.Arrays;

/** The rows or the columns of a sparse matrix in flat arrays, written one line after the other. */
final class SparseLines {
    private static final int INITIAL_CAPACITY = 64;

    /** Line k has the entries from {@code starts[k]} up to {@code starts[k + 1]}. */
    int[] starts = new int[INITIAL_CAPACITY];

    int[] indices = new int[INITIAL_CAPACITY];
    double[] values = new double[INITIAL_CAPACITY];

    private int lineCount;
    private int entryCount;

    int lineCount() {
        return lineCount;
    }

    int entryCount() {
        return entryCount;
    }

    int length(int line) {
        return starts[line + 1] - starts[line];
    }

    /** Keeps only the first lines. */
    void truncate(int lines) {
        lineCount = lines;
        entryCount = starts[lines];
    }

    /** Appends an entry to the line being written. */
    void add(int index, double value) {
        if (entryCount == indices.length) {
            reserve(entryCount + 1);
        }
        indices[entryCount] = index;
        values[entryCount++] = value;
    }

    void endLine() {
        if (lineCount + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        starts[++lineCount] = entryCount;
    }

    /** Replaces each index by its image, and drops the entries whose image is negative. */
    void renumber(int[] images) {
        int kept = 0;
        int k = 0;
        for (int line = 1; line <= lineCount; line++) {
            for (; k < starts[line]; k++) {
                int image = images[indices[k]];
                if (image >= 0) {
                    indices[kept] = image;
                    values[kept++] = values[k];
                }
            }
            starts[line] = kept;
        }
        entryCount = kept;
    }

    /** Becomes the transpose of a matrix whose indices are below {@code lines}. */
    void transpose(SparseLines source, int lines) {
        reserve(source.entryCount);
        if (starts.length < lines + 2) {
            starts = new int[2 * lines + 2];
        }
        // Counting two places up leaves each line's cursor one place up, where it ends as the next line's start.
        Arrays.fill(starts, 0, lines + 2, 0);
        for (int k = 0; k < source.entryCount; k++) {
            starts[source.indices[k] + 2]++;
        }
        for (int line = 0; line < lines; line++) {
            starts[line + 2] += starts[line + 1];
        }
        for (int line = 0; line < source.lineCount; line++) {
            for (int k = source.starts[line]; k < source.starts[line + 1]; k++) {
                int target = starts[source.indices[k] + 1]++;
                indices[target] = line;
                values[target] = source.values[k];
            }
        }
        lineCount = lines;
        entryCount = source.entryCount;
    }

    /** Becomes lines of these lengths, whose entries the caller then writes. */
    void layOut(int[] lengths) {
        truncate(0);
        for (int length : lengths) {
            entryCount += length;
            endLine();
        }
        reserve(entryCount);
    }

    private void reserve(int entries) {
        if (entries > indices.length) {
            int capacity = Math.max(entries, 2 * indices.length);
            indices = Arrays.copyOf(indices, capacity);
            values = Arrays.copyOf(values, capacity);
        }
    }
}
