package org.covercut.engine.internal.question;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.covercut.engine.Options;
import org.covercut.engine.Result;
import org.covercut.engine.Statistics;
import org.covercut.engine.Status;
import org.covercut.engine.internal.Solve;
import org.covercut.engine.internal.proof.CertificateFile;
import org.covercut.engine.internal.proof.ProofTree;
import org.covercut.engine.internal.run.Environment;
import org.covercut.engine.internal.run.Limits;
import org.covercut.engine.internal.run.Tuning;
import org.covercut.model.Problem;

/** Runs the solves of one question within the caller's limits, and adds up their effort. */
final class Solves {
    private static final double GRACE_SECONDS = 0.5;

    private final Options options;
    private final Environment environment;
    private final Limits limits;
    private final Map<String, Statistics.Effort> efforts = new LinkedHashMap<>();
    private long nodes;
    private long nodesBefore;
    private long lpIterations;
    private double secondsBefore;
    private double stoppedAt = Double.POSITIVE_INFINITY;
    private Optional<Status> failure = Optional.empty();

    private Optional<CertificateFile> certificate;

    Solves(Options options, Environment environment, Optional<CertificateFile> certificate) {
        this.certificate = certificate;
        this.options = options;
        this.environment = environment;
        limits = new Limits(options, environment.clock());
    }

    Options options() {
        return options;
    }

    Tuning tuning() {
        return environment.tuning();
    }

    /** The caller's options for a solve whose plans and progress would mean nothing to the caller. */
    Options silent() {
        Options muted = options.withoutStart().withProgress(progress -> {});
        muted = muted.planListener().isPresent() ? muted.withPlanListener(plan -> {}) : muted;
        return muted.treeListener().isPresent() ? muted.withTreeListener(node -> {}) : muted;
    }

    /** Where the claims go, while the first answer is sought. */
    Optional<CertificateFile> certificate() {
        return certificate;
    }

    void endCertificate() {
        certificate = Optional.empty();
    }

    Optional<ProofTree> newProof() {
        return certificate.map(CertificateFile::newProof);
    }

    /** A whole solve, with the reason if it is infeasible. */
    Result solve(Problem problem, Options own, Optional<ProofTree> proof) {
        return count(Solve.explained(problem, limited(own), environment, proof));
    }

    /** The same without a reason, and with a target as {@link Solve} takes it. */
    Result search(Problem problem, Options own, Optional<BigDecimal> target, Optional<ProofTree> proof) {
        return count(Solve.run(problem, limited(own), environment, target, proof));
    }

    /** Why no further solve is to start, if so. */
    Optional<Status> stop() {
        return limits.areReached() ? limits.reason() : failure;
    }

    /** Whether a stop is so long past that not even a first plan is worth further work. */
    boolean isOverdue() {
        if (limits.areReached()) {
            stoppedAt = Math.min(stoppedAt, limits.seconds());
        }
        return limits.seconds() > stoppedAt + GRACE_SECONDS;
    }

    /** The effort since the last call. */
    Statistics takeStatistics(Optional<BigDecimal> rootBound) {
        double seconds = limits.seconds();
        Statistics statistics = new Statistics(
                seconds - secondsBefore, nodes - nodesBefore, lpIterations, rootBound, List.copyOf(efforts.values()));
        secondsBefore = seconds;
        nodesBefore = nodes;
        lpIterations = 0;
        efforts.clear();
        return statistics;
    }

    private Options limited(Options own) {
        return Limits.after(
                limits.seconds(), own.withNodeLimit(Math.min(own.nodeLimit(), options.nodeLimit() - nodes)));
    }

    private Result count(Result result) {
        Statistics statistics = result.statistics();
        nodes += statistics.nodes();
        lpIterations += statistics.lpIterations();
        statistics
                .techniques()
                .forEach(effort -> efforts.merge(
                        effort.name(),
                        effort,
                        (a, b) -> new Statistics.Effort(
                                a.name(),
                                a.calls() + b.calls(),
                                a.seconds() + b.seconds(),
                                a.found() + b.found(),
                                a.unit())));
        Status status = result.status();
        if (status == Status.MEMORY_LIMIT
                || status == Status.INTERRUPTED
                || status == Status.TIME_LIMIT
                || (status == Status.NODE_LIMIT && nodes >= options.nodeLimit())) {
            failure = Optional.of(status);
        }
        return result;
    }
}
