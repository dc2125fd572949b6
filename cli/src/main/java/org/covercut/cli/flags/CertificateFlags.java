package org.covercut.cli.flags;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.covercut.engine.Certificate;
import org.covercut.engine.Method;
import org.covercut.engine.Options;
import org.covercut.io.InputException;
import org.covercut.io.Log;
import org.covercut.io.internal.output.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flag that asks for a certificate, and the certificate until it is written. */
@Command
public final class CertificateFlags implements AutoCloseable {
    private static final int BUFFER_SIZE = 1 << 16;

    @Option(
            names = "--certificate",
            paramLabel = "F",
            description = "Write a proof of the bound, for 'covercut verify'. F.gz is compressed.")
    @Nullable
    Path path;

    private @Nullable OutputFile file;
    private @Nullable Certificate certificate;

    /** Checks the path, and returns the options that record the proof. */
    public Options record(Options options, Function<Path, OutputFile> claim) {
        if (path == null) {
            return options;
        } else if (options.method() != Method.BRANCH_AND_CUT) {
            throw new InputException("--certificate needs the method branch-and-cut, not "
                    + options.method().label());
        }
        file = claim.apply(path);
        Path folder = file.isStream()
                ? Path.of(System.getProperty("java.io.tmpdir"))
                : Objects.requireNonNull(file.path().getParent());
        return options.withCertificate(new Certificate.Request(folder, recorded -> certificate = recorded));
    }

    public List<Runnable> jobs(Log log) {
        if (file == null) {
            return List.of();
        }
        OutputFile target = file;
        return List.of(() -> {
            target.writeBytes(this::write);
            log.note("Wrote " + path);
        });
    }

    @Override
    public void close() {
        if (certificate != null) {
            certificate.close();
        }
    }

    private void write(OutputStream out) throws IOException {
        if (String.valueOf(path).toLowerCase(Locale.ROOT).endsWith(".gz")) {
            QuickGzip packed = new QuickGzip(out);
            Objects.requireNonNull(certificate).writeTo(packed);
            packed.finish();
        } else {
            Objects.requireNonNull(certificate).writeTo(out);
        }
    }

    /** The usual level takes several times as long on digits, and saves a tenth. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, BUFFER_SIZE);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
