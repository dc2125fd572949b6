package org.covercut.io.internal.format.gis;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import org.covercut.io.InputException;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.file.InputLimits;

/** Walks JSON member by member, within the limits on its size. */
final class JsonCursor {
    private final InputFile file;
    private final JsonParser json;

    /** What is done with a document. */
    interface Reading<T> {
        T read(JsonCursor json) throws IOException;
    }

    private JsonCursor(InputFile file, JsonParser json) {
        this.file = file;
        this.json = json;
    }

    static <T> T read(InputFile file, Reading<T> reading) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                // Python writes NaN for a missing property, which does no harm in one that is not read.
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(InputLimits.NESTING)
                        .maxStringLength(InputLimits.TEXT)
                        .build())
                .build();
        try (JsonParser json = factory.createParser(file.openText())) {
            JsonCursor cursor = new JsonCursor(file, json);
            try {
                return reading.read(cursor);
            } catch (JsonProcessingException malformed) {
                throw cursor.error("this is not valid JSON: "
                        + UserText.printable(String.valueOf(malformed.getOriginalMessage())
                                .replaceAll(" \\((start marker|for \\w+ starting).*|, from `.*`", "")));
            }
        }
    }

    InputFile file() {
        return file;
    }

    /** Moves to the next value of the array or of the document, if there is one. */
    boolean nextItem() throws IOException {
        JsonToken token = json.nextToken();
        return token != null && token != JsonToken.END_ARRAY;
    }

    /** Moves to the value of the object's next member, if it has one. */
    boolean nextMember() throws IOException {
        boolean hasOne = json.nextToken() == JsonToken.FIELD_NAME;
        InputLimits.checkColumns(file, line(), hasOne ? json.getParsingContext().getEntryCount() : 0);
        return hasOne && json.nextToken() != null;
    }

    String name() throws IOException {
        return json.currentName();
    }

    boolean isArray() {
        return json.currentToken() == JsonToken.START_ARRAY;
    }

    boolean isObject() {
        return json.currentToken() == JsonToken.START_OBJECT;
    }

    boolean isNumber() {
        return json.currentToken().isNumeric();
    }

    /** Says whether the value is an object, and skips it if not. */
    boolean entersObject() throws IOException {
        return isObject() || skip();
    }

    boolean entersArray() throws IOException {
        return isArray() || skip();
    }

    /** The value as it is written; empty if it is null or not plain. */
    String text() throws IOException {
        skip();
        return json.currentToken().isScalarValue() && json.currentToken() != JsonToken.VALUE_NULL ? json.getText() : "";
    }

    /** NaN if the text is no number. */
    static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException other) {
            return Double.NaN;
        }
    }

    /** Passes over the value, and returns false. */
    boolean skip() throws IOException {
        if (isObject()) {
            while (nextMember()) {
                skip();
            }
        } else if (isArray()) {
            while (nextItem()) {
                skip();
            }
        }
        return false;
    }

    long line() {
        return json.currentLocation().getLineNr();
    }

    InputException error(String cause) {
        return file.error(line(), cause);
    }
}
