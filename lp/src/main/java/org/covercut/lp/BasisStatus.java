package org.covercut.lp;

/** Where a column, or the activity of a row, stands in a basis. */
public enum BasisStatus {
    BASIC,
    AT_LOWER,
    AT_UPPER
}
