package org.covercut.io.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.io.internal.dataset.Site;
import org.covercut.model.Plan;

/** Writes a row for each customer, as delimited text or as a workbook. */
public final class AssignmentFile {
    private final Dataset dataset;
    private final Plan plan;
    private final List<AssignmentColumn> columns = new ArrayList<>();

    /** With further columns after the usual ones. */
    public AssignmentFile(Dataset dataset, Plan plan, List<AssignmentColumn> further) {
        this.dataset = dataset;
        this.plan = plan;
        add("customer", cover -> cover.customer().id());
        add("name", cover -> cover.customer().name());
        add("weight", cover -> cover.customer().weight());
        add("covered", CustomerCover::isCovered);
        add("nearest_site", ofNearest(Site::id));
        add("nearest_site_name", ofNearest(Site::name));
        add("nearest_site_status", ofNearest(site -> site.status(true)));
        add(
                "distance",
                cover -> cover.nearest()
                        .<Object>flatMap(Distances.Nearest::length)
                        .orElse(""));
        add("covering_sites", CustomerCover::coveringSites);
        add("reachable", CustomerCover::reachable);
        columns.addAll(further);
    }

    public void writeText(char separator, Writer out) throws IOException {
        CsvWriter csv = CsvLines.writer(out, separator);
        csv.writeRecord(names());
        CustomerCover.forEach(
                dataset,
                plan,
                cover -> csv.writeRecord(cells(cover).stream()
                        .map(cell -> cell instanceof String text
                                ? CsvLines.escape(text)
                                : cell instanceof BigDecimal number ? Decimals.format(number) : cell.toString())
                        .toList()));
        csv.flush();
    }

    public void writeWorkbook(OutputStream out) throws IOException {
        try (WorkbookFile book = new WorkbookFile(out, "assignments", names())) {
            CustomerCover.forEach(dataset, plan, cover -> book.add(cells(cover)));
        }
    }

    private void add(String name, Function<CustomerCover, Object> cell) {
        columns.add(new AssignmentColumn(name, cell));
    }

    private Function<CustomerCover, Object> ofNearest(Function<Site, String> text) {
        return cover -> cover.nearest()
                .map(nearest -> text.apply(dataset.sites().get(nearest.site())))
                .orElse("");
    }

    private List<String> names() {
        return columns.stream().map(AssignmentColumn::name).toList();
    }

    private List<Object> cells(CustomerCover cover) {
        List<Object> cells = new ArrayList<>(columns.size());
        columns.forEach(column -> cells.add(column.cell().apply(cover)));
        return cells;
    }
}
