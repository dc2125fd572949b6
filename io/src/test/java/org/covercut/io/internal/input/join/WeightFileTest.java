package org.covercut.io.internal.input.join;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.covercut.io.InputException;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.input.Reading;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Weights by id, from files as people save them. A slash stands for a line break. */
class WeightFileTest {
    private final Reading reading = new Reading();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,weight/1,1200/2,-1.5",
                "id,weight/2,-1.5/1,1200/",
                "\uFEFFID , Population\r/ 1 , 1.2e3 \r/\r/2,\u22121.5\r/,\r/",
                "id;demand/1;1.200/2;-1,5",
                "sep=;/id;weight/1;1 200/2;-1,50",
                "Weight, by customer//note\tid\tweight/\"a\tb\"\t1\t1200/\t2\t-1.5",
                "id,weight,,/\"1\",\"1,200\",,/\"2\",\"-1.5\",,",
                "\"\",\"weight\"/\"1\",1200/\"2\",-1.5",
                "id,households/1,1200/2,-1.5",
                "weight/1200/-1.5"
            })
    void readsEverySpellingAlike(String lines) throws IOException {
        assertThat(read(lines, null, null)).map(Decimals::format).containsExactly("1200", "-1.5");
    }

    @Test
    void takesTheNamedColumnsAndSaysSo() throws IOException {
        assertThat(read("id,tract,weight,night/1,2,5,7/2,1,6,8", "tract", "night"))
                .map(Decimals::format)
                .containsExactly("8", "7");
        assertThat(reading.notes)
                .anyMatch(note ->
                        note.endsWith("customer ids from 'tract', weights from 'night'; ignored 'id', 'weight'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                              | 1 | the file is empty
            id,weight                       | 1 | no weight for 2 of 2 customers
            id,weight/1,5                   | 2 | no weight for 1 of 2 customers, such as '2'
            id,weight/1,5/02,5              | 3 | no customer has the id '02'
            id,weight/1,5//1,6              | 4 | the id '1' is repeated from line 2
            id,weight/1,5/2,                | 3 | the cell in column 'weight' is empty
            id,weight/1,5/2,NA              | 3 | 'NA' is not a number
            id,weight/1,5/2,-               | 3 | '-' is not a number
            id,weight/1,5/2,1,5             | 3 | there are 3 cells
            id;weight/1;5/2;1.234           | 3 | could have decimals or thousands
            id,weight/1,5/2,"1,234"         | 3 | could have decimals or thousands
            id;weight/1;1,5/2;2.5           | 3 | another decimal mark
            id,weight,demand/1,5,5/2,5,5    | 1 | 'weight', 'demand' could each be meant
            id,day,night/1,5,5/2,5,5        | 1 | --weight-column; the columns are 'id', 'day', 'night'
            tract,weight/2,5/1,6            | 1 | --customer-column
            1,5/2,6                         | 1 | add a header
            """)
    void namesFileLineAndCause(String lines, int line, String cause) {
        assertThatThrownBy(() -> read(lines, null, null))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("w.csv") + ", line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void refusesAColumnThatIsNotThere() {
        assertThatThrownBy(() -> read("id,day/1,5/2,5", null, "night"))
                .hasMessageContainingAll("has a column 'night'", "has 'id', 'day'");
    }

    private List<BigDecimal> read(String lines, @Nullable String idColumn, @Nullable String weightColumn)
            throws IOException {
        Path file = Files.writeString(folder.resolve("w.csv"), lines.replace('/', '\n'));
        reading.with(Request.Part.INSTANCE, Files.writeString(folder.resolve("graph"), "2 0 1"))
                .with(Request.Part.WEIGHTS, file);
        return Reading.customers(reading.naming(Role.CUSTOMER, idColumn)
                        .naming(Role.WEIGHT, weightColumn)
                        .aggregation("1"))
                .stream()
                .map(Customer::weight)
                .toList();
    }
}
