package org.covercut.io.internal.format.gis;

import com.dylibso.chicory.wasm.ChicoryException;
import io.roastedroot.sqlite4j.SQLiteConfig;
import io.roastedroot.sqlite4j.SQLiteLimits;
import io.roastedroot.sqlite4j.core.Codes;
import io.roastedroot.sqlite4j.core.SafeStmtPtr;
import io.roastedroot.sqlite4j.core.WasmDB;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.file.InputLimits;
import org.covercut.io.internal.table.Header;
import org.jspecify.annotations.Nullable;

/**
 * An SQLite database, read in place by SQLite as compiled to Java. The library's JDBC driver would copy the whole file
 * into the heap, so this uses the class beneath it.
 */
final class SqliteFile extends WasmDB {
    private static final int READ_ONLY_BY_URI = 0x41;
    /** A vertex with a height and a measure takes four doubles. */
    private static final int LONGEST_VALUE = 4 * Double.BYTES * InputLimits.VERTICES;

    /** Gets a row's values: each null, a Long, a Double, a String or bytes. */
    interface Visitor {
        void visit(String[] names, @Nullable Object[] values) throws IOException;
    }

    /** What is done with a database. */
    interface Reading {
        Header read(SqliteFile database) throws SQLException, IOException;
    }

    private SqliteFile(Path file) throws SQLException {
        // Marked as in memory, the name is passed on as it is.
        super(file.getFileSystem(), "", "", new SQLiteConfig(), true);
    }

    static Header read(Path file, Reading reading) throws IOException {
        try {
            SqliteFile database = new SqliteFile(file);
            // Immutable: it takes no lock, and writes nothing beside the file.
            database.open("file:" + file.toRealPath().toUri().getRawPath() + "?immutable=1", READ_ONLY_BY_URI);
            try {
                database.limit(SQLiteLimits.SQLITE_LIMIT_LENGTH.getId(), LONGEST_VALUE);
                return reading.read(database);
            } finally {
                database.close();
            }
        } catch (SQLException | ChicoryException damaged) {
            throw new IOException(
                    damaged instanceof SQLException sql && sql.getErrorCode() == Codes.SQLITE_TOOBIG
                            ? "it has a shape or a cell of over " + LONGEST_VALUE + " bytes"
                            : "the database is damaged: " + UserText.printable(String.valueOf(damaged.getMessage())),
                    damaged);
        }
    }

    void query(String sql, Visitor visitor) throws SQLException, IOException {
        SafeStmtPtr statement = prepare(sql);
        long pointer = statement.safeRunLong((database, own) -> own);
        String[] names = column_names(pointer);
        @Nullable Object[] values = new Object[names.length];
        for (int code = step(pointer); code != Codes.SQLITE_DONE; code = step(pointer)) {
            if (code != Codes.SQLITE_ROW) {
                throwex(code);
            }
            for (int column = 0; column < values.length; column++) {
                values[column] = value(pointer, column);
            }
            visitor.visit(names, values);
        }
        statement.close();
    }

    /** The first value of each row, as text. */
    List<String> list(String sql) throws SQLException, IOException {
        List<String> texts = new ArrayList<>();
        query(sql + " LIMIT " + InputLimits.COLUMNS, (names, values) -> texts.add(Objects.toString(values[0], "")));
        return texts;
    }

    private @Nullable Object value(long pointer, int column) throws SQLException {
        return switch (column_type(pointer, column)) {
            case Codes.SQLITE_INTEGER -> Long.valueOf(column_long(pointer, column));
            case Codes.SQLITE_FLOAT -> Double.valueOf(column_double(pointer, column));
            case Codes.SQLITE_TEXT -> column_text(pointer, column);
            case Codes.SQLITE_BLOB -> column_blob(pointer, column);
            default -> null;
        };
    }
}
