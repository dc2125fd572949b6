package org.covercut.io.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.output.Coverage;

/** Counts, lengths and lists as a sentence has them. */
final class Words {
    private static final int LONGEST_NAME = 48;
    private static final int MOST_LISTED = 12;
    private static final BigDecimal KILOMETRE = BigDecimal.valueOf(1000);

    private Words() {}

    static String count(long number, String noun) {
        return Markup.number(number) + " " + (number == 1 ? noun : noun.replaceFirst("y$", "ie") + "s");
    }

    static String length(BigDecimal value, String unit) {
        return unit.equals("m") && value.compareTo(KILOMETRE) >= 0
                ? Markup.number(value.movePointLeft(3)) + "\u00A0km"
                : Markup.number(value) + (unit.isEmpty() ? "" : "\u00A0" + unit);
    }

    /** To three digits. */
    static String roughLength(double value, String unit) {
        return length(new BigDecimal(value, new MathContext(3)), unit);
    }

    /** "A, B and C", and of a long list the first few and how many more. */
    static String list(List<String> items) {
        boolean isCut = items.size() > MOST_LISTED;
        List<String> first = items.subList(0, isCut ? MOST_LISTED - 2 : Math.max(0, items.size() - 1));
        String last = isCut
                ? Markup.number(items.size() - first.size()) + " more"
                : items.isEmpty() ? "" : items.get(items.size() - 1);
        return first.isEmpty() ? last : String.join(", ", first) + " and " + last;
    }

    /** By their names, unless two share one. */
    static List<String> names(List<Site> sites) {
        boolean differ = sites.stream().map(Words::name).distinct().count() == sites.size();
        return sites.stream().map(site -> differ ? name(site) : label(site)).toList();
    }

    static String name(Site site) {
        return UserText.shortened(site.name().isEmpty() ? site.id() : site.name(), LONGEST_NAME);
    }

    static String name(Customer customer) {
        return UserText.shortened(customer.name().isEmpty() ? customer.id() : customer.name(), LONGEST_NAME);
    }

    /** The name, and then the id if that differs. */
    static String label(Site site) {
        return site.label().equals(site.id())
                ? name(site)
                : name(site) + " (" + UserText.shortened(site.id(), LONGEST_NAME) + ")";
    }

    static String change(BigDecimal change) {
        return (change.signum() > 0 ? "+" : "") + Markup.number(change);
    }

    /** Whether weight and customers are the same count, so that one of them says it all. */
    static boolean isUnweighted(Coverage coverage) {
        return coverage.unwanted().all().customers() == 0
                && Stream.concat(
                                Stream.of(
                                        coverage.wanted().all(),
                                        coverage.wanted().covered(),
                                        coverage.wanted().already()),
                                coverage.contributions().stream().map(Coverage.Contribution::alone))
                        .allMatch(tally -> tally.weight().compareTo(BigDecimal.valueOf(tally.customers())) == 0);
    }

    static String share(Coverage.Tally part, Coverage.Share whole) {
        return Markup.percent(part.weight(), whole.all().weight());
    }
}
