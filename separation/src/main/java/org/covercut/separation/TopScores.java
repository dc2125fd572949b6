package org.covercut.separation;

/** The few items with the highest scores, best first. */
final class TopScores {
    private final int[] items;
    private final double[] scores;
    private int size;
    private double threshold;

    TopScores(int capacity) {
        items = new int[capacity];
        scores = new double[capacity];
    }

    /** Empties the list; from now on it admits only scores above the floor. */
    void clear(double floor) {
        size = 0;
        threshold = floor;
    }

    /** The score that an item must exceed to enter. */
    double threshold() {
        return threshold;
    }

    void offer(int item, double score) {
        if (score <= threshold) {
            return;
        }
        size = Math.min(size + 1, items.length);
        int place = size - 1;
        while (place > 0 && scores[place - 1] < score) {
            items[place] = items[place - 1];
            scores[place] = scores[place - 1];
            place--;
        }
        items[place] = item;
        scores[place] = score;
        if (size == items.length) {
            threshold = scores[size - 1];
        }
    }

    int size() {
        return size;
    }

    int item(int place) {
        return items[place];
    }
}
