package org.covercut.lp;

import java.util.Arrays;

/**
 * A vector that is cheap both when it is nearly empty and when it is full.
 *
 * <p>It starts by marking each entry written in a bitset, so that a pass skips 64 zeros at a time. This makes a
 * triangular solve hypersparse without a symbolic phase. Once the writes outweigh a plain scan, it stops marking.
 */
final class WorkVector {
    /** Anything smaller is rounding noise, and counts as zero. */
    static final double TINY = 1e-14;

    /** Marking stops after this many writes for each entry. */
    private static final double MARKED_SHARE = 0.5;
    /** What starting a line costs, in entries. */
    private static final int LINE_WORK = 8;

    double[] values = new double[0];
    /** After {@link #pack}, the first {@link #count} of these are the nonzero positions, ascending. */
    int[] nonzeros = new int[0];

    int count;

    private final WorkClock clock;
    private long[] marks = new long[0];
    private int size;
    private long marksLeft;

    WorkVector(WorkClock clock) {
        this.clock = clock;
    }

    /** Makes this the zero vector of the given size. */
    void reset(int newSize) {
        if (newSize > values.length) {
            int capacity = newSize + newSize / 4 + Long.SIZE;
            values = new double[capacity];
            nonzeros = new int[capacity];
            marks = new long[capacity / Long.SIZE + 1];
        } else if (marksLeft < 0) {
            Arrays.fill(values, 0, size, 0);
            Arrays.fill(marks, 0);
        } else {
            for (int word = 0; word <= size >> 6; word++) {
                for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                    values[(word << 6) + Long.numberOfTrailingZeros(bits)] = 0;
                }
                marks[word] = 0;
            }
        }
        size = newSize;
        count = 0;
        marksLeft = (long) (MARKED_SHARE * size);
    }

    void add(int position, double value) {
        values[position] += value;
        marks[position >> 6] |= 1L << position;
    }

    void set(int position, double value) {
        values[position] = value;
        marks[position >> 6] |= 1L << position;
    }

    void addLine(double multiple, SparseLines lines, int line) {
        addEntries(multiple, lines.indices, lines.values, lines.starts[line], lines.starts[line + 1]);
    }

    void addEntries(double multiple, int[] positions, double[] entries, int from, int to) {
        double[] target = values;
        clock.add(to - from + LINE_WORK);
        marksLeft -= to - from;
        if (marksLeft < 0) {
            for (int k = from; k < to; k++) {
                target[positions[k]] += multiple * entries[k];
            }
        } else {
            for (int k = from; k < to; k++) {
                add(positions[k], multiple * entries[k]);
            }
        }
    }

    double dot(SparseLines lines, int line) {
        int[] positions = lines.indices;
        double[] entries = lines.values;
        int from = lines.starts[line];
        int to = lines.starts[line + 1];
        clock.add(to - from + LINE_WORK);
        // Two sums halve the chain of additions that wait for each other.
        double even = 0;
        double odd = 0;
        int k = from;
        for (; k < to - 1; k += 2) {
            even += entries[k] * values[positions[k]];
            odd += entries[k + 1] * values[positions[k + 1]];
        }
        return k < to ? even + odd + entries[k] * values[positions[k]] : even + odd;
    }

    /** The first position in [from, end) that may be nonzero, or at least {@code end} if there is none. */
    int next(int from, int end) {
        int position = from;
        if (marksLeft < 0) {
            while (position < end && values[position] == 0) {
                position++;
            }
            return position;
        }
        while (position < end) {
            long bits = marks[position >> 6] >>> position;
            if (bits != 0) {
                return position + Long.numberOfTrailingZeros(bits);
            }
            position = (position | 63) + 1;
        }
        return end;
    }

    /** The last position up to {@code from} that may be nonzero, or a negative number if there is none. */
    int previous(int from) {
        int position = from;
        if (marksLeft < 0) {
            while (position >= 0 && values[position] == 0) {
                position--;
            }
            return position;
        }
        while (position >= 0) {
            long bits = marks[position >> 6] << ~position;
            if (bits != 0) {
                return position - Long.numberOfLeadingZeros(bits);
            }
            position = (position & ~63) - 1;
        }
        return -1;
    }

    /** Lists the entries above {@link #TINY} in {@link #nonzeros}. */
    void pack() {
        int found = 0;
        if (marksLeft < 0) {
            for (int position = 0; position < size; position++) {
                nonzeros[found] = position;
                found += oneIfSignificant(values[position]);
            }
            clock.add(size);
        } else {
            for (int word = 0; word <= size >> 6; word++) {
                for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                    int position = (word << 6) + Long.numberOfTrailingZeros(bits);
                    nonzeros[found] = position;
                    found += oneIfSignificant(values[position]);
                }
            }
            clock.add(size / Long.SIZE + 2L * found);
        }
        count = found;
    }

    /** Reads a sign bit, because a branch here could not be predicted. */
    private static int oneIfSignificant(double value) {
        return (int) (Double.doubleToRawLongBits(TINY - Math.abs(value)) >>> 63);
    }
}
