package org.covercut.io.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No output destroys an input or leaves litter. */
class OutputFileTest {
    /** A folder in its place refuses the move everywhere, as an open file does on Windows. */
    @Test
    void whatCannotReplaceItsFileIsKeptUnderAnotherName(@TempDir Path own) throws IOException {
        OutputFile file = OutputFile.checked(own.resolve("plan.csv"), List.of());
        Files.createDirectories(own.resolve("plan.csv/held"));
        Files.writeString(own.resolve("plan-2.csv"), "older");
        assertThatThrownBy(() -> file.write("new"))
                .hasMessageContaining("has it open")
                .hasMessageEndingWith("plan-3.csv");
        assertThat(own.resolve("plan-3.csv")).hasContent("new");
        assertThat(own.toFile().list()).containsExactlyInAnyOrder("plan.csv", "plan-2.csv", "plan-3.csv");
    }

    @TempDir
    Path folder;

    @Test
    void replacesAFileAndLeavesNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");

        OutputFile.checked(file, List.of()).write("new");

        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @Test
    void refusesAnInputUnderAnyName() throws IOException {
        Path input = Files.writeString(folder.resolve("in"), "data");
        Path link = Files.createSymbolicLink(folder.resolve("link"), input);

        for (Path name : List.of(input, link, folder.resolve("./in"))) {
            assertThatThrownBy(() -> OutputFile.checked(name, List.of(input))).hasMessageContaining("is an input");
        }
    }

    @Test
    void refusesAFolderAndAPathWithoutOne() {
        assertThatThrownBy(() -> OutputFile.checked(folder, List.of())).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> OutputFile.checked(folder.resolve("a/b"), List.of()))
                .hasMessageContaining("no folder");
    }
}
