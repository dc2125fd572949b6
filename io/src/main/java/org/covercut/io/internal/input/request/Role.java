package org.covercut.io.internal.input.request;

import java.util.List;
import java.util.Locale;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.units.Unit;

/** What a column is for, with the names under which it is found without a flag. */
public enum Role {
    SITE("site ids", "site siteid facility facilityid candidate candidateid store storeid"),
    CUSTOMER("customer ids", "customer customerid client clientid demandid demandpoint"),
    NAME("names", "name"),
    WEIGHT("weights", "weight weights demand population"),
    COST("costs", "cost costs"),
    RADIUS("radii", "radius"),
    DISTANCE("distances", "distance dist time traveltime duration minutes"),
    X("x", "x xcoord xcoordinate coordx pointx easting"),
    Y("y", "y ycoord ycoordinate coordy pointy northing"),
    LAT("latitude", "lat latitude latdd latdeg"),
    LON("longitude", "lon long lng longitude londd longdd londeg"),
    GEOMETRY("positions", "wkt geometry geom thegeom"),
    GROUP("groups", ""),
    EXISTING("which sites exist", ""),
    REQUIRED("which sites must open", "");

    private final String content;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<String> usualNames;

    Role(String content, String usualNames) {
        this.content = content;
        this.usualNames = usualNames.isEmpty() ? List.of() : List.of(usualNames.split(" ", -1));
    }

    /** The flag that names the column. */
    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT) + "-column";
    }

    public String content() {
        return content;
    }

    /** A length or a time may have its unit after the name. */
    public boolean isUsual(String columnName) {
        String simple = Table.simplify(columnName);
        for (String name : usualNames) {
            if (simple.startsWith(name)
                    && (simple.length() == name.length() || takes(simple.substring(name.length())))) {
                return true;
            }
        }
        return false;
    }

    private boolean takes(String suffix) {
        return Unit.named(suffix.startsWith("in") ? suffix.substring(2) : suffix)
                .filter(unit -> this == DISTANCE || (!unit.isTime() && (this == RADIUS || this == X || this == Y)))
                .isPresent();
    }
}
