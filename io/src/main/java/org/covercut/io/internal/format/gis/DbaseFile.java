package org.covercut.io.internal.format.gis;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.file.InputFile;

/** The attributes of a shapefile, in dBASE's format: a header of fields, and then records of fixed length. */
public final class DbaseFile {
    private static final int BLOCK = 32;
    private static final int DOUBLE_DIGITS = 15;
    private static final int NAME_BYTES = 11;
    private static final int TYPE_AT = 11;
    private static final int WIDTH_AT = 16;
    private static final int LANGUAGE_AT = 29;
    private static final byte END_OF_FIELDS = 0x0D;
    /** The code pages of the language driver ids that say more than "Western" or "the writer's own". */
    private static final Map<Integer, String> LANGUAGES = Map.ofEntries(
            Map.entry(0x01, "437"),
            Map.entry(0x02, "850"),
            Map.entry(0x03, "1252"),
            Map.entry(0x13, "932"),
            Map.entry(0x26, "866"),
            Map.entry(0x4D, "936"),
            Map.entry(0x4E, "949"),
            Map.entry(0x4F, "950"),
            Map.entry(0x64, "852"),
            Map.entry(0x65, "866"),
            Map.entry(0xC8, "1250"),
            Map.entry(0xC9, "1251"),
            Map.entry(0xCA, "1254"),
            Map.entry(0xCB, "1253"));

    private final InputFile file;
    private final InputStream bytes;
    private final List<Field> fields = new ArrayList<>();
    private final Optional<Charset> charset;
    private final long count;
    private final int recordLength;

    private record Field(String name, char type, int start, int width) {}

    /** {@code codePage} is the text of the .cpg, if any. */
    DbaseFile(InputFile file, InputStream bytes, String codePage) throws IOException {
        this.file = file;
        this.bytes = bytes;
        ByteBuffer header = take(bytes, BLOCK);
        count = Integer.toUnsignedLong(header.getInt(4));
        recordLength = Short.toUnsignedInt(header.getShort(10));
        charset = charset(codePage)
                .or(() -> charset(LANGUAGES.getOrDefault(Byte.toUnsignedInt(header.get(LANGUAGE_AT)), "")));
        byte[] block = new byte[Math.max(0, Short.toUnsignedInt(header.getShort(8)) - BLOCK)];
        take(bytes, block.length).get(block);
        int start = 1;
        for (int at = 0; at + BLOCK <= block.length && block[at] != END_OF_FIELDS; at += BLOCK) {
            int width = Byte.toUnsignedInt(block[at + WIDTH_AT]);
            fields.add(new Field(text(block, at, NAME_BYTES), (char) block[at + TYPE_AT], start, width));
            start += width;
        }
        if (start > recordLength) {
            throw new IOException("the header of its .dbf is damaged");
        }
    }

    /** By its version, a month and a day, and reserved zeros. */
    public static boolean isOne(String head) {
        return head.length() > BLOCK
                && head.charAt(0) == 3
                && head.charAt(2) <= 12
                && head.charAt(3) <= 31
                && head.startsWith("\0\0", 12);
    }

    static ByteBuffer take(InputStream bytes, int count) throws IOException {
        byte[] taken = bytes.readNBytes(count);
        if (taken.length < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(taken).order(ByteOrder.LITTLE_ENDIAN);
    }

    long count() {
        return count;
    }

    /** Reads the next record, and says whether it counts: a deleted one stays in the file, marked. */
    boolean readInto(Feature feature) throws IOException {
        byte[] record = new byte[recordLength];
        take(bytes, recordLength).get(record);
        for (Field field : fields) {
            String text = text(record, field.start(), field.width());
            boolean isNumber = field.type() == 'N' || field.type() == 'F';
            if (text.startsWith("*") ? isNumber : field.type() == 'L' && text.equals("?")) {
                text = "";
            } else if (isNumber && text.contains(".") && !text.contains("e") && !text.contains("E")) {
                text = withoutPadding(text);
            } else if (field.type() == 'D') {
                text = text.replaceFirst("(\\d{4})(\\d\\d)", "$1-$2-");
            }
            feature.put(field.name(), text, isNumber && !text.contains(","));
        }
        return record[0] != '*';
    }

    /** A field's width pads an id of 101 to 101.000, and shows the double 45.123 as 45.122999999999998. */
    private static String withoutPadding(String decimal) {
        String trimmed = decimal.replaceFirst("\\.?0*$", "");
        if (trimmed.matches("-?\\d{0,15}\\.\\d+") && trimmed.length() > DOUBLE_DIGITS) {
            return Decimals.format(BigDecimal.valueOf(Double.parseDouble(trimmed)));
        }
        return trimmed.matches("-?") ? "0" : trimmed;
    }

    private String text(byte[] block, int start, int width) {
        int length = 0;
        while (length < width && block[start + length] != 0) {
            length++;
        }
        return (charset.isPresent()
                        ? new String(block, start, length, charset.get())
                        : file.decode(block, start, length))
                .strip();
    }

    /** Esri writes such names as UTF-8, 1252, ANSI 1251 and 88591. */
    private static Optional<Charset> charset(String codePage) {
        String name = codePage.replaceFirst("(?i)^(ANSI|OEM) *", "")
                .replaceFirst("^8859-?", "ISO-8859-")
                .replace("65001", "UTF-8");
        return Stream.of("windows-" + name, "cp" + name, name)
                .filter(each -> each.matches("[A-Za-z][\\w-]*") && Charset.isSupported(each))
                .findFirst()
                .map(Charset::forName);
    }
}
