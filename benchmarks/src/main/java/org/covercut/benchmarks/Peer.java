package org.covercut.benchmarks;

/** The other integer solvers. Each runs on one thread to a gap of zero, and only its solve is timed. */
enum Peer {
    CP_SAT("CP-SAT"),
    SCIP("SCIP"),
    OJALGO("ojAlgo");

    private final String label;

    Peer(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    Timing solve(PeerProgram program, int seconds) {
        return switch (this) {
            case CP_SAT -> OrTools.cpSat(program, seconds);
            case SCIP -> OrTools.scip(program, seconds);
            case OJALGO -> OjAlgo.solve(program, seconds);
        };
    }
}
