package org.covercut.io.internal.file;

import org.covercut.io.internal.BadInput;

/** How large the parts of an input may be. Each is checked before the memory that it would take is spent. */
public final class InputLimits {
    public static final int SITES = 1_000_000;
    /** Characters of a line, a cell or a row. */
    public static final int TEXT = 4_000_000;

    public static final int COLUMNS = 200_000;
    public static final int NESTING = 100;
    /** Of one shape. */
    public static final int VERTICES = 500_000;

    private InputLimits() {}

    public static void checkSites(InputFile file, long sites) {
        if (sites > SITES) {
            throw BadInput.in(file.name(), "it has over " + SITES + " sites");
        }
    }

    public static void checkColumns(InputFile file, long line, long columns) {
        if (columns > COLUMNS) {
            throw file.error(line, "there are over " + COLUMNS + " columns or properties");
        }
    }

    public static void checkText(InputFile file, long line, long characters) {
        if (characters > TEXT) {
            throw file.error(line, "a cell or a row has over " + TEXT + " characters");
        }
    }

    public static void checkVertices(InputFile file, long line, long vertices) {
        if (vertices > VERTICES) {
            throw file.error(line, "the shape has over " + VERTICES + " vertices; simplify it in a GIS");
        }
    }
}
