package org.covercut.io.internal.format.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covercut.io.internal.file.Archive;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.file.InputLimits;
import org.covercut.io.internal.file.XmlCursor;
import org.covercut.io.internal.table.Header;
import org.covercut.io.internal.table.Layers;
import org.covercut.io.internal.table.TableHints;

/** The parts of an xlsx workbook that its sheets share. Parts are found by their relationships, as ECMA-376 says. */
public final class Workbook {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final InputFile file;
    private final List<String> strings = new ArrayList<>();
    /** The part of each sheet that is not hidden, by its name. */
    private final Map<String, String> sheets = new LinkedHashMap<>();

    private final CellFormats formats = new CellFormats();
    private boolean awaitsCalculation;

    private record Relationship(String id, String type, String part) {}

    private Workbook(Archive archive) throws IOException {
        file = archive.file();
        String main = relationships(archive, "").stream()
                .filter(each -> each.type().equals("officeDocument"))
                .findFirst()
                .map(Relationship::part)
                .orElse("xl/workbook.xml");
        Map<String, String> worksheets = new HashMap<>();
        for (Relationship each : relationships(archive, main)) {
            if (each.type().equals("worksheet")) {
                worksheets.put(each.id(), each.part());
            } else if (each.type().matches("sharedStrings|styles")
                    && archive.find(each.part()).isPresent()) {
                try (XmlCursor xml = new XmlCursor(file, archive.open(each.part()))) {
                    if (each.type().equals("styles")) {
                        formats.read(xml);
                    } else {
                        readStrings(xml);
                    }
                }
            }
        }
        try (XmlCursor xml = new XmlCursor(file, archive.open(main))) {
            readSheets(xml, worksheets);
        }
    }

    /** Chooses a sheet, and finds its header. */
    public static Header read(Archive archive, TableHints hints) throws IOException {
        Workbook workbook = new Workbook(archive);
        Map<String, Header> filled = new LinkedHashMap<>();
        for (Map.Entry<String, String> sheet : workbook.sheets.entrySet()) {
            Header.find(List.of(new Sheet(workbook, sheet.getValue())), hints)
                    .ifPresent(header -> filled.put(sheet.getKey(), header));
        }
        if (filled.isEmpty()) {
            throw archive.file().error(1, "the file is empty");
        }
        Function<String, Header> header = name -> Objects.requireNonNull(filled.get(name));
        return header.apply(Layers.choose(
                archive.file(),
                "sheet",
                List.copyOf(filled.keySet()),
                name -> header.apply(name).matches() > 0
                        && header.apply(name).names().size() > 1,
                hints));
    }

    InputFile file() {
        return file;
    }

    CellFormats formats() {
        return formats;
    }

    /** Whether its writer asks a spreadsheet to work out all formulas on opening it. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    String sharedString(String number) throws IOException {
        int index = wholeNumber(number);
        if (index < 0 || index >= strings.size()) {
            throw new IOException("a cell refers to a text that the workbook lacks");
        }
        return strings.get(index);
    }

    /** The runs of a string, without its phonetic guides. */
    String richText(XmlCursor xml) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.name().equals("rPh")) {
                xml.text();
            } else if (xml.name().equals("t")) {
                text.append(xml.text());
                InputLimits.checkText(file, xml.line(), text.length());
            }
        }
        return unescape(text.toString());
    }

    /** Characters that XML cannot hold are written as in _x000D_. */
    static String unescape(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** −1 if the text is none. */
    static int wholeNumber(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException other) {
            return -1;
        }
    }

    private void readStrings(XmlCursor xml) throws IOException {
        while (xml.nextWithin(0)) {
            if (xml.name().equals("si")) {
                strings.add(richText(xml));
            }
        }
    }

    private void readSheets(XmlCursor xml, Map<String, String> worksheets) throws IOException {
        while (xml.nextWithin(0)) {
            String part = worksheets.get(xml.attribute("id"));
            if (xml.name().equals("sheet")
                    && part != null
                    && xml.attribute("state").matches("(visible)?")) {
                sheets.put(unescape(xml.attribute("name")), part);
            }
            awaitsCalculation |= xml.attribute("fullCalcOnLoad").matches("1|true");
            if (xml.attribute("date1904").matches("1|true")) {
                formats.countDaysFrom1904();
            }
        }
    }

    private static List<Relationship> relationships(Archive archive, String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Optional<String> list = archive.find(folder + "_rels/" + part.substring(folder.length()) + ".rels");
        List<Relationship> found = new ArrayList<>();
        if (list.isPresent()) {
            try (XmlCursor xml = new XmlCursor(archive.file(), archive.open(list.get()))) {
                while (xml.nextWithin(0)) {
                    String type = xml.attribute("Type");
                    String target = xml.attribute("Target");
                    found.add(new Relationship(
                            xml.attribute("Id"),
                            type.substring(type.lastIndexOf('/') + 1),
                            target.startsWith("/")
                                    ? target.substring(1)
                                    : (folder + target).replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
                }
            }
        }
        return found;
    }
}
