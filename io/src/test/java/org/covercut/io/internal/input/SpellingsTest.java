package org.covercut.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.covercut.io.InputException;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.input.request.Request;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same two customers, as people and programs save them. A slash stands for a line break. */
class SpellingsTest {
    private static final List<String> CLEAN = List.of("007 Café 1.5 -2.25 1200", "1.10 Mill 3 4 -0.5");
    private static final String CSV = "id,name,x,y,weight\n007,Café,1.5,-2.25,1200\n1.10,Mill,3,4,-0.5\n";
    private static final String POINT =
            "{'type':'Feature',%s'geometry':{'type':'Point','coordinates':[%s]},'properties':{%s}}";

    private final Reading reading = new Reading();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID\tNAME\tX\tY\tDemand/007\tCafé\t1.5\t\u22122.25\t1200/1.10\tMill\t3\t4\t-.5",
                "Homes, by block//id;name;x;y;population/;;;;/007;Café;1,5;-2,25;1.200/1.10;Mill;3;4;-0,5//",
                "Homes;;;;/id;name;x;y;weight/007;Café;1,500;-2,25;1 200/1.10;Mill;3;4;-0,5",
                "\"\",\"id\",\"name\",\"x\",\"y\",\"weight\"/\"1\",\"007\",\"Café\",\"1.5\",\"-2.25\",\"1,200\"/\"2\",\"1.10\",\"Mill\",3,4,-0.5",
                "id,name,x,y,weight/007,Café,1.5,2.25-,\"$1,200.00\"/1.10,Mill,3,4,(0.5)/Total,,4.5,1.75,1199.5",
                ",name,x,y,weight/007,Café,1.5,-2.25,1.2e3/1.10,Mill,3,4,-0.5",
                "weight | y | x | name | customer_id | note\r/1200 | -2.25 | 1.5 | Café | 007 | \"two/lines\"\r/-0.5 | 4 | 3 | Mill | 1.10\r/"
            })
    void readsEverySpellingAlike(String lines) throws IOException {
        assertThat(read(lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8)))
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void followsAByteOrderMarkThroughGzip(String encoding) throws IOException {
        assertThat(read(gzip(("\uFEFF" + CSV).getBytes(encoding)))).isEqualTo(CLEAN);
    }

    @Test
    void readsAWesternCodePageWithAWarning() throws IOException {
        assertThat(read(CSV.getBytes("windows-1252"))).isEqualTo(CLEAN);
        assertThat(reading.warnings)
                .singleElement()
                .asString()
                .contains("Windows-1252", "'Café' on line 2", "--encoding");
    }

    @Test
    void asksForAnotherCodePageAndFollowsIt() throws IOException {
        String russian = CSV.replace("Café", "Школа");
        assertThatThrownBy(() -> read(russian.getBytes("windows-1251")))
                .hasMessageContainingAll("line 2", "--encoding");
        reading.encoding = Charset.forName("windows-1251");
        assertThat(read(russian.getBytes("windows-1251")).get(0)).contains("Школа");
        assertThat(read(russian.getBytes(StandardCharsets.UTF_8)).get(0)).contains("Школа");
    }

    @Test
    void readsAWorkbookAsItShows() throws IOException {
        byte[] book = workbook(sheet -> {
            sheet.value(3, 0, 7);
            sheet.style(3, 0).format("000").set();
            sheet.value(4, 4, 0.1 + 0.2 - 0.8);
        });
        assertThat(read(book)).isEqualTo(CLEAN).isEqualTo(read(gzip(book)));
        assertThat(reading.notes).anyMatch(note -> note.endsWith("took the sheet 'Customers'"));
    }

    @Test
    void refusesADateAndAFormulaWithoutAValue() {
        assertThatThrownBy(() -> read(workbook(sheet -> {
                    sheet.value(4, 4, LocalDate.of(2024, 5, 1));
                    sheet.style(4, 4).format("d.m").set();
                })))
                .hasMessageContainingAll("line 5", "'2024-05-01T00:00' is not a number");
        assertThatThrownBy(() -> read(workbook(sheet -> sheet.formula(4, 4, "1+1"))))
                .hasMessageContainingAll("line 5", "formula without a saved value");
    }

    @Test
    void readsGeoJsonWhateverTheOrderOfItsMembers() throws IOException {
        String first =
                POINT.formatted("'id':'007',", "1.5,-2.25,80", "'name':'Café','weight':1200,'x':9,'tags':{'a':[1]}");
        String second = POINT.formatted("'id':1.10,", "3,4", "'weight':'-0.5','note':null,'name':'Mill'");
        String collection = "{'features':[" + first + "," + second
                + "],'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::27700'}},'type':'FeatureCollection'}";
        assertThat(read(collection.replace('\'', '"').getBytes(StandardCharsets.UTF_8)))
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,x,y/a,1,2/a,3,4                        | line 3: the customer id 'a' is repeated from line 2
            id,x,y,weight/a,1,2,                      | line 2: the cell in column 'weight' is empty
            id,x,y,name/a,1,2,"Mill/b,3,4,Inn         | line 2: a quote is opened here and never closed
            id,x,y/a,1,5,2,5                          | line 2: there are 5 cells
            id,x,y,weight,demand/a,1,2,3,4            | 'weight', 'demand' could each be meant; choose one with --weight-column
            id,east,north/a,1,2                       | there are no columns 'x' and 'y'
            id,lat,lon/a,1,2                          | has latitude and longitude. Name the system of x and y with --crs
            id,x,y                                    | there are no customers
            {"type":"Topology"}                       | found 'Topology'
            {"type":"FeatureCollection","features":[  | not valid JSON
            """)
    void namesTheCause(String lines, String cause) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private List<String> read(byte[] content) throws IOException {
        reading.with(Request.Part.SITES, Files.writeString(folder.resolve("sites"), "x,y,cost\n3,4,1\n"));
        reading.with(Request.Part.CUSTOMERS, Files.write(folder.resolve("customers"), content));
        return Reading.customers(reading.aggregation("1")).stream()
                .map(customer -> String.join(
                        " ",
                        customer.id(),
                        customer.name(),
                        Decimals.format(customer.point().x()),
                        Decimals.format(customer.point().y()),
                        Decimals.format(customer.weight())))
                .toList();
    }

    private static byte[] workbook(Consumer<Worksheet> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            Worksheet other = book.newWorksheet("Sites");
            other.value(0, 0, "x");
            other.value(0, 1, "y");
            Worksheet sheet = book.newWorksheet("Customers");
            sheet.value(0, 0, "Homes by block");
            List<String> lines = CSV.lines().toList();
            for (int row = 0; row < lines.size(); row++) {
                String[] cells = lines.get(row).split(",");
                for (int column = 0; column < cells.length; column++) {
                    if (row > 0 && column > 1) {
                        sheet.value(row + 2, column, Double.parseDouble(cells[column]));
                    } else {
                        sheet.value(row + 2, column, cells[column]);
                    }
                }
            }
            change.accept(sheet);
        }
        return bytes.toByteArray();
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }
}
