package org.covercut.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShellWordsTest {
    @Test
    void eachShellGetsItsOwnQuotes() {
        List<String> words = List.of("C:\\a.csv", "My Town\\", "it's \"so\"");
        assertThat(ShellWords.join(words, false)).isEqualTo("'C:\\a.csv' 'My Town\\' 'it'\\''s \"so\"'");
        assertThat(ShellWords.join(words, true)).isEqualTo("C:\\a.csv \"My Town\\\\\" \"it's \\\"so\\\"\"");
    }
}
