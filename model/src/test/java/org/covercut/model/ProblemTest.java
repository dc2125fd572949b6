package org.covercut.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class ProblemTest {
    private final Problem.Builder builder =
            Problem.builder().addSite("a").addSite("b").addSite("c");

    @Test
    void sortsCoverageAndDropsRepeats() {
        Problem problem = builder.addCustomer("x", 0.1, 2, 0, 2)
                .keepApart(2, 0)
                .keepApart(0, 2)
                .build();
        assertThat(problem.sitesCovering(0)).containsExactly(0, 2);
        assertThat(problem.weight(0)).isEqualByComparingTo("0.1");
        assertThat(problem.conflictsOf(0)).containsExactly(2);
        assertThat(problem.conflictsOf(2)).containsExactly(0);
        assertThat(problem.maxOpen()).isEqualTo(3);
    }

    @Test
    void isNotChangedThroughItsBuilderOrItsArrays() {
        Problem problem = builder.addCustomer("x", 1, 0).build();
        builder.addSite("d").require(0).keepApart(0, 1);
        problem.sitesCovering(0)[0] = 1;
        assertThat(problem.siteIds()).containsExactly("a", "b", "c");
        assertThat(problem.isRequired(0)).isFalse();
        assertThat(problem.conflictsOf(0)).isEmpty();
        assertThat(problem.sitesCovering(0)).containsExactly(0);
    }

    @Test
    void namesTheCauseOfBadInput() {
        builder.addCustomer("x", 1);
        assertThatThrownBy(() -> builder.addSite("a")).hasMessageContaining("repeated: a");
        assertThatThrownBy(() -> builder.addCustomer("x", 1)).hasMessageContaining("repeated: x");
        assertThatThrownBy(() -> builder.addCustomer("y", Double.NaN)).hasMessageContaining("finite");
        assertThatThrownBy(() -> builder.addCustomer("y", 1, 3)).hasMessageContaining("no site has the number 3");
        assertThatThrownBy(() -> builder.addSite("d", BigDecimal.valueOf(-1))).hasMessageContaining("negative");
        assertThatThrownBy(() -> builder.openExactly(-1)).hasMessageContaining("negative");
        assertThatThrownBy(() -> builder.budget(BigDecimal.valueOf(-1))).hasMessageContaining("negative");
        assertThatThrownBy(() -> builder.keepApart(1, 1)).hasMessageContaining("itself");
    }
}
