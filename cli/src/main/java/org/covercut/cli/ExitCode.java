package org.covercut.cli;

import org.covercut.engine.Status;

/** The exit codes, on which scripts rely. */
final class ExitCode {
    /** A plan, a bound or a value is printed. */
    static final int OK = 0;

    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE = 3;

    /** Stopped before there was anything to print. */
    static final int STOPPED = 4;

    private ExitCode() {}

    /** The code of a search that ended so, with or without an answer to print. */
    static int of(Status status, boolean answered) {
        if (status == Status.INFEASIBLE) {
            return INFEASIBLE;
        }
        return answered ? OK : STOPPED;
    }
}
