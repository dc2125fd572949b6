package org.covercut.io.internal.input.instance;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.covercut.io.InputException;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.file.Blanks;
import org.covercut.io.internal.file.InputFile;

/** A cursor over lines of fields split by white space. It skips blank lines and those that start with {@code #}. */
final class FieldReader implements AutoCloseable {
    private final InputFile file;
    private final BufferedReader text;
    private final List<String> fields = new ArrayList<>();
    private long line;

    FieldReader(InputFile file) throws IOException {
        this.file = file;
        text = new BufferedReader(file.openLines());
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    InputFile file() {
        return file;
    }

    /** Moves to the next line with fields, and says whether there is one. */
    boolean nextLine() throws IOException {
        for (String content = text.readLine(); content != null; content = text.readLine()) {
            line++;
            file.countRow();
            split(content);
            if (!fields.isEmpty() && fields.get(0).charAt(0) != '#') {
                return true;
            }
        }
        return false;
    }

    long line() {
        return line;
    }

    int fieldCount() {
        return fields.size();
    }

    /** Refuses the line unless it has {@code count} fields, which {@code layout} names. */
    void expect(int count, String layout) {
        if (fields.size() != count) {
            throw unexpected("'" + layout + "'");
        }
    }

    String text(int field) {
        return file.checkDecoded(fields.get(field), line);
    }

    BigDecimal decimal(int field, String meaning) {
        try {
            return Decimals.parse(fields.get(field));
        } catch (NumberFormatException malformed) {
            throw error(meaning + " " + malformed.getMessage());
        }
    }

    BigDecimal nonNegative(int field, String meaning) {
        BigDecimal number = decimal(field, meaning);
        if (number.signum() < 0) {
            throw error(meaning + " " + fields.get(field) + " is negative");
        }
        return number;
    }

    int wholeNumber(int field, String meaning) {
        try {
            return nonNegative(field, meaning).intValueExact();
        } catch (ArithmeticException inexact) {
            throw error(meaning + " " + fields.get(field) + " is not a whole number up to " + Integer.MAX_VALUE);
        }
    }

    InputException unexpected(String expectation) {
        return error("expected " + expectation + ", but found " + UserText.quote(String.join(" ", fields)));
    }

    InputException error(String cause) {
        return BadInput.at(file.name(), line, cause);
    }

    private void split(String content) {
        fields.clear();
        char[] chars = content.toCharArray();
        int start = 0;
        for (int end = 0; end <= chars.length; end++) {
            if (end == chars.length || Blanks.isBlank(chars[end])) {
                if (end > start) {
                    fields.add(content.substring(start, end));
                }
                start = end + 1;
            }
        }
    }
}
