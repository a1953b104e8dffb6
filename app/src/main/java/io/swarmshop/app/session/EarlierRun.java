package io.swarmshop.app.session;

import io.swarmshop.run.Plan;
import io.swarmshop.run.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The run that was watched before the present one, kept to compare with. */
public record EarlierRun(Plan plan, List<Progress> history) {
    boolean comparesWith(Plan now) {
        return plan.instance().equals(now.instance()) && plan.objectives().equals(now.objectives());
    }

    /** Names it by what was different. */
    public String label(Plan now) {
        if (!plan.method().id().equals(now.method().id()))
            return "Before: " + plan.method().shortName();
        if (!plan.method().equals(now.method())) return "Before the last change";
        List<String> differences = new ArrayList<>(plan.settings().parameters().stream()
                .filter(each -> plan.settings().number(each) != now.settings().number(each))
                .map(each -> each.label().toLowerCase(Locale.ROOT) + " "
                        + plan.settings().text(each))
                .limit(2)
                .toList());
        if (plan.seed() != now.seed()) differences.add("seed " + plan.seed());
        return differences.isEmpty() ? "The run before" : "Before: " + String.join(", ", differences);
    }
}
