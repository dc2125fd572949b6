package org.covercut.engine.internal.proof;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.covercut.engine.Certificate;
import org.covercut.engine.Method;
import org.covercut.engine.Options;
import org.covercut.engine.Quantity;

/** A certificate while its solves run: it hands out their proofs, and collects the claims that rest on them. */
public final class CertificateFile implements Certificate {
    private static final int VERSION = 1;

    private final Spool spool;
    private final List<Claim> claims = new ArrayList<>();

    private CertificateFile(Path folder) {
        spool = new Spool(folder);
    }

    /** Runs the work with a certificate, if the options ask for one, and then hands that over. */
    public static <T> T around(Options options, Function<Optional<CertificateFile>, T> work) {
        if (options.certificate().isEmpty()) {
            return work.apply(Optional.empty());
        } else if (options.method() != Method.BRANCH_AND_CUT) {
            throw new IllegalArgumentException("only branch and cut can write a certificate, not the method "
                    + options.method().label());
        }
        Certificate.Request request = options.certificate().get();
        CertificateFile certificate = new CertificateFile(request.folder());
        T result;
        try {
            result = work.apply(Optional.of(certificate));
        } catch (RuntimeException | Error failure) {
            certificate.close();
            throw failure;
        }
        request.receiver().accept(certificate);
        return result;
    }

    /** For a solve of a problem with the columns of the one that will be stated. */
    public ProofTree newProof() {
        return new ProofTree(spool, column -> column, Optional.empty());
    }

    /** For a solve that covers all at the least of a quantity, and whose columns stand for these stated ones. */
    public ProofTree newProof(Quantity minimised, IntUnaryOperator statedColumn) {
        return new ProofTree(spool, statedColumn, Optional.of(minimised));
    }

    public void add(Claim claim) {
        claims.add(claim);
    }

    @Override
    public void writeTo(OutputStream target) throws IOException {
        spool.checkWhole();
        OutputStream out = new BufferedOutputStream(target, 1 << 16);
        new Text().line("covercut-certificate").number(VERSION).flushTo(out);
        for (int k = 0; k < claims.size(); k++) {
            if (k == 0 || !claims.get(k).problem().equals(claims.get(0).problem())) {
                ProblemText.write(claims.get(k).problem(), out);
            }
            claims.get(k).writeTo(out);
        }
        new Text().line("end").flushTo(out);
        out.flush();
    }

    @Override
    public void close() {
        spool.close();
    }
}
