package org.covercut.engine.internal;

/**
 * What a node inherits from the search above it.
 *
 * @param depth the branchings from the root
 * @param enumerationDepth the depth before which enumeration is not worth an estimate
 * @param stalls how often the first-order method failed to prove what it estimated
 */
record Lineage(int depth, int enumerationDepth, int stalls) {
    static final Lineage ROOT = new Lineage(0, 0, 0);

    Lineage child() {
        return new Lineage(depth + 1, enumerationDepth, stalls);
    }

    Lineage enumeratingAfter(int levels) {
        return new Lineage(depth, depth + levels, stalls);
    }

    Lineage stalled() {
        return new Lineage(depth, enumerationDepth, stalls + 1);
    }
}
