package org.covercut.io.internal.dataset;

import java.math.BigDecimal;
import org.covercut.io.internal.geo.Shape;
import org.covercut.model.internal.geometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * A place that may open, or a facility that is there already.
 *
 * @param name empty if it has none
 * @param group empty if it is in none
 * @param radius how far it covers; null where only the customers' radii limit that
 * @param area the customers inside it are those that it covers; null unless sites cover by their areas
 */
public record Site(
        String id,
        String name,
        String group,
        BigDecimal cost,
        @Nullable Point point,
        @Nullable BigDecimal radius,
        @Nullable Shape area,
        Kind kind) {

    /** Whether it is free to open. */
    public enum Kind {
        CANDIDATE,
        REQUIRED,
        EXISTING,
        /** It exists, and may close. */
        MOVABLE
    }

    public static Site candidate(String id, BigDecimal cost, @Nullable Point point, @Nullable BigDecimal radius) {
        return new Site(id, "", "", cost, point, radius, null, Kind.CANDIDATE);
    }

    public boolean existing() {
        return kind == Kind.EXISTING || kind == Kind.MOVABLE;
    }

    /** Whether it serves in every plan, and so is no site of the problem. */
    public boolean isFixed() {
        return kind == Kind.EXISTING;
    }

    /** The id, with the name if that says more. */
    public String label() {
        return name.isEmpty() || name.equals(id) ? id : id + " (" + name + ")";
    }

    /** Its part in a plan, as every output words it. */
    public String status(boolean serves) {
        return existing() ? (serves ? "existing" : "closed") : serves ? "open" : "unused";
    }

    public Site asExisting() {
        return new Site(id, name, group, cost, point, radius, area, Kind.EXISTING);
    }

    Site asMovableIfExisting() {
        return existing() ? new Site(id, name, group, cost, point, radius, area, Kind.MOVABLE) : this;
    }

    public Site withCost(BigDecimal newCost) {
        return new Site(id, name, group, newCost, point, radius, area, kind);
    }

    public Site withRadius(@Nullable BigDecimal newRadius) {
        return new Site(id, name, group, cost, point, newRadius, area, kind);
    }
}
