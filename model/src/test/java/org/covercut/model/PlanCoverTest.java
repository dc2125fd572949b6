package org.covercut.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlanCoverTest {
    private static final Problem TOWN = new Points()
            .addSite("a", Location.xy(0, 0))
            .addSite("b", Location.xy(2, 0))
            .addSite("c", Location.xy(9, 0))
            .addExisting(Location.xy(20, 0))
            .addCustomer("served", Location.xy(20, 1), 1)
            .addCustomer("between", Location.xy(1, 0), 5)
            .addCustomer("east", Location.xy(9, 1), 5)
            .coverWithin(1)
            .build();

    @Test
    void aPlanSaysWhoIsCoveredAndByWhichSites() {
        Plan plan = Plan.of(TOWN, List.of("a", "b"));
        assertThat(plan.coveredCustomerIds()).containsExactly("between", "served");
        assertThat(plan.sitesCovering("between")).containsExactly("a", "b");
        assertThat(plan.sitesCovering("served")).isEmpty();
        assertThat(Stream.of("between", "served", "east").map(plan::covers)).containsExactly(true, true, false);
        assertThatThrownBy(() -> plan.covers("nobody")).hasMessage("no customer has the id nobody");
    }

    @Test
    void plansAreEqualByTheirSitesAndObjective() {
        Problem.Builder reordered =
                Problem.builder().addSite("b").addSite("a").addCustomer("all", new BigDecimal("6.000"), 0);
        Plan plan = Plan.of(TOWN, 0, 1);
        assertThat(Plan.of(reordered.build(), 0, 1)).isEqualTo(plan).hasSameHashCodeAs(plan);
        assertThat(Plan.of(reordered.addCustomer("more", 1, 0).build(), 0, 1)).isNotEqualTo(plan);
        assertThat(Plan.of(TOWN, 0)).isNotEqualTo(Plan.of(TOWN, 1));
    }

    @Test
    void locationsAreEqualByTheirSurfaceAndCoordinates() {
        assertThat(Location.xy(-0.0, 2))
                .isEqualTo(Location.xy(0, 2))
                .hasSameHashCodeAs(Location.xy(0, 2))
                .isNotEqualTo(Location.latLon(2, 0))
                .isNotEqualTo(Location.xy(0, 3));
        assertThat(Location.latLon(2, 0)).isEqualTo(Location.latLon(2, 0)).hasToString("latLon(2.0, 0.0)");
    }
}
