package org.covercut.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium, which can reach no host but this one. Without it a test is skipped, and under CI it fails. */
record Browser(Path folder) {
    /** The page with a script after its own, which may await, and pushes what it finds onto {@code seen}. */
    static String probing(String page, String script) {
        return page.replace("</body>", """
                <script>(async () => {
                  const seen = [];
                  const text = selector => [...document.querySelectorAll(selector)].map(each => each.textContent).join('|');
                  const pause = () => new Promise(resume => setTimeout(resume, 500));
                  try { %s } catch (fault) { seen.push(fault.stack); }
                  top.document.body.textContent = '@@' + seen.map(encodeURIComponent).join(' ') + '@@';
                })();</script></body>""".formatted(script));
    }

    /** Opens the page from a file, and returns what the script saw. */
    List<String> probe(String page, String script) throws IOException, InterruptedException {
        return seenAt(Files.writeString(folder.resolve("probe.html"), probing(page, script))
                .toUri());
    }

    /** The same in a frame, since a window cannot be so narrow. */
    List<String> probeAt(int width, String page, String script) throws IOException, InterruptedException {
        String quoted = probing(page, script).replace("&", "&amp;").replace("\"", "&quot;");
        return seenAt(Files.writeString(
                        folder.resolve("frame.html"),
                        "<meta charset=utf-8><body><iframe width=" + width + " height=740 srcdoc=\"" + quoted
                                + "\"></iframe>")
                .toUri());
    }

    List<String> seenAt(URI address) throws IOException, InterruptedException {
        Matcher seen = Pattern.compile("<body>@@(.*)@@").matcher(run("--dump-dom", address));
        assertThat(seen.find())
                .as("the scripts ran to their end; the browser said: %s", Files.readString(folder.resolve("log")))
                .isTrue();
        return Arrays.stream(seen.group(1).split(" ", -1))
                .map(word -> URLDecoder.decode(word, StandardCharsets.UTF_8))
                .toList();
    }

    long printedPages(Path page) throws IOException, InterruptedException {
        Path pdf = folder.resolve("page.pdf");
        run("--print-to-pdf=" + pdf, page.toUri());
        return Pattern.compile("/Type /Page\\b")
                .matcher(Files.readString(pdf, StandardCharsets.ISO_8859_1))
                .results()
                .count();
    }

    private String run(String action, URI address) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                executable(),
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-first-run",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1",
                "--disable-dev-shm-usage",
                "--window-size=1200,900",
                "--virtual-time-budget=10000",
                "--user-data-dir=" + folder.resolve("profile"),
                action,
                address.toString()));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start as root otherwise.
            command.add(1, "--no-sandbox");
        }
        Process process = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("dom").toFile())
                .redirectError(folder.resolve("log").toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return Files.readString(folder.resolve("dom"));
    }

    private static String executable() {
        Optional<Path> found = Programs.find("chromium", "chromium-browser", "google-chrome");
        assumeTrue(found.isPresent() || System.getenv("CI") != null, "skipped: there is no Chromium on the PATH");
        return found.orElseThrow(() -> new AssertionError("CI needs Chromium on the PATH"))
                .toString();
    }
}
