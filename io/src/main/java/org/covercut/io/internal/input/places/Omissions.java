package org.covercut.io.internal.input.places;

import org.covercut.io.internal.ExampleIds;
import org.covercut.io.internal.file.InputFile;

/** The customers that {@code --skip-incomplete} leaves out for one reason. It says how many and which, once. */
public final class Omissions {
    public static final String ADVICE = "; --skip-incomplete leaves out such customers";

    private static final int SHOWN = 20;

    private final InputFile file;
    private final String what;
    private final ExampleIds ids = new ExampleIds(SHOWN);
    private boolean reported;

    /** {@code what} follows their number, as in "customers with no weight". */
    public Omissions(InputFile file, String what) {
        this.file = file;
        this.what = what;
    }

    public void add(String id) {
        ids.add(id);
    }

    public void report() {
        if (!reported && ids.count() > 0) {
            file.log()
                    .warn(file.name() + ": left out " + ids.count() + " "
                            + (ids.count() == 1 ? what.replaceFirst("s\\b", "") : what) + ": " + ids
                            + (ids.count() > SHOWN ? " and " + (ids.count() - SHOWN) + " more" : ""));
        }
        reported = true;
    }
}
