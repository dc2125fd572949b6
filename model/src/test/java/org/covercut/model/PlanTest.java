package org.covercut.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class PlanTest {
    private final Problem.Builder builder = Problem.builder()
            .addSite("a")
            .addSite("b")
            .addSite("c")
            .addCustomer("shared", 0.3, 0, 1)
            .addCustomer("unwanted", -0.1, 1)
            .addCustomer("far", 5, 2);

    @Test
    void countsEachCoveredCustomerOnceAndExactly() {
        Plan plan = Plan.of(builder.build(), 1, 0);
        assertThat(plan.objective()).isEqualByComparingTo("0.2");
        assertThat(plan.siteIds()).containsExactly("a", "b");
        assertThat(plan.isFeasible()).isTrue();
    }

    @Test
    void listsEveryBrokenConstraint() {
        builder.openExactly(1).require(2).forbid(0).keepApart(0, 1).budget(BigDecimal.ONE);
        assertThat(Plan.of(builder.build(), 0, 1).violations())
                .containsExactlyInAnyOrder(
                        "2 sites are open, not exactly 1",
                        "required site c is closed",
                        "forbidden site a is open",
                        "sites a and b are too close together",
                        "the open sites cost 2, over the budget of 1");
    }
}
