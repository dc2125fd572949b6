package org.covercut.io.internal.input.instance;

import java.io.IOException;
import java.math.BigDecimal;
import org.covercut.io.InputException;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.format.Tables;
import org.covercut.io.internal.input.columns.Sources;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.units.DistanceUnit;

/** Reads an instance that is a single file, in the format that its header line shows. */
public final class InstanceFileReader {
    private InstanceFileReader() {}

    public static Dataset read(Sources sources) {
        InputFile file = sources.file(Request.Part.INSTANCE);
        try (FieldReader fields = new FieldReader(file)) {
            if (Tables.isStructured(file)) {
                throw BadInput.in(
                        file.name(), "give a workbook or a GIS file with --sites, --customers or --distances");
            } else if (!fields.nextLine()) {
                throw BadInput.at(file.name(), 1, "the file is empty");
            }
            return switch (Character.isDigit(
                            fields.text(0).charAt(fields.text(0).length() - 1))
                    ? fields.fieldCount()
                    : 0) {
                case GraphFormat.HEADER_FIELDS -> GraphFormat.read(fields, sources);
                case PlaneFormat.HEADER_FIELDS -> PlaneFormat.read(fields, sources);
                default ->
                    throw fields.unexpected("'nodes edges p' (a graph) or 'sites customers' (a plane), as a table"
                            + " goes with --sites, --customers or --distances");
            };
        } catch (IOException failure) {
            throw BadInput.failedTo("read", file.name(), failure);
        }
    }

    /** These formats have no radii of their own. */
    static BigDecimal radius(Request request) {
        BigDecimal radius = request.radiusIn(DistanceUnit.UNSPECIFIED);
        if (radius == null) {
            throw new InputException("say how far a site covers with --radius");
        }
        return radius;
    }
}
