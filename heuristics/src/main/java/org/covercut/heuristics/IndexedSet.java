package org.covercut.heuristics;

import java.util.Arrays;

/** A set of small numbers that can be changed, tested and drawn from in constant time. */
final class IndexedSet {
    private final int[] members;
    private final int[] places;
    private int size;

    IndexedSet(int universe) {
        members = new int[universe];
        places = new int[universe];
        Arrays.fill(places, -1);
    }

    int size() {
        return size;
    }

    int get(int place) {
        return members[place];
    }

    boolean contains(int number) {
        return places[number] >= 0;
    }

    void add(int number) {
        places[number] = size;
        members[size++] = number;
    }

    /** Adds the number, or removes it if it is there. */
    void flip(int number) {
        if (contains(number)) {
            remove(number);
        } else {
            add(number);
        }
    }

    /** The last member takes its place. */
    void remove(int number) {
        int last = members[--size];
        members[places[number]] = last;
        places[last] = places[number];
        places[number] = -1;
    }

    int[] sorted() {
        int[] sorted = Arrays.copyOf(members, size);
        Arrays.sort(sorted);
        return sorted;
    }
}
