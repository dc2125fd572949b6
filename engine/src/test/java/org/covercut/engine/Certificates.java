package org.covercut.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.covercut.checker.Checker;

/** Has a solve write a certificate, and the checker verify it. */
public final class Certificates {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    public Options askedBy(Options options) {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        return options.withMethod(Method.BRANCH_AND_CUT)
                .withCertificate(new Certificate.Request(folder, certificate -> {
                    try (certificate) {
                        certificate.writeTo(bytes);
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                }));
    }

    public String text() {
        return bytes.toString(UTF_8);
    }

    public List<Checker.Claim> verified(Object context) {
        try {
            return verify(text());
        } catch (Checker.Rejected rejected) {
            throw new AssertionError(
                    context + ": " + rejected.getMessage() + "\n" + (bytes.size() < 5000 ? text() : ""));
        }
    }

    /** Holds the certificate of a plain solve to its result. */
    public void assertProves(Result result, Object context) {
        List<Checker.Claim> claims = verified(context);
        assertThat(claims).hasSize(1);
        assertThat(claims.get(0).quantity()).isEqualTo("all");
        assertProves(claims.get(0), result, context);
    }

    static void assertProves(Checker.Claim claim, Result result, Object context) {
        assertThat(claim.kind()).as("%s", context).isEqualTo(result.bound().isPresent() ? "bound" : "infeasible");
        result.bound()
                .ifPresent(bound -> assertThat(claim.value())
                        .as("%s", context)
                        .isEqualByComparingTo(bound.add(result.tolerance())));
        assertThat(claim.plan().map(plan -> plan.objective().stripTrailingZeros()))
                .isEqualTo(result.objective().map(BigDecimal::stripTrailingZeros));
    }

    public static List<Checker.Claim> verify(String text) throws Checker.Rejected {
        try {
            return Checker.verify(new ByteArrayInputStream(text.getBytes(UTF_8)));
        } catch (IOException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
