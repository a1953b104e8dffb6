package io.swarmshop.app.document;

import io.swarmshop.parameter.Parameter;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Who races, and with how many evaluations each. With no contender, the race is set up from the open choices. */
public record RaceSetup(List<Contender> contenders, long evaluations) {
    public static final int FEWEST = 2;
    public static final int MOST = 4;
    public static final Parameter BUDGET = Parameter.whole("evaluations", "Evaluations each", 1000, 10_000_000, 20_000)
            .withHelp("More lets slow starters catch up.");

    static final RaceSetup NONE = new RaceSetup(List.of(), (long) BUDGET.defaultValue());

    public RaceSetup {
        contenders = List.copyOf(contenders);
    }

    /** Keeps the contenders that suit the plan, and fills up with its method and the next of those that suit. */
    public RaceSetup fitting(Plan plan, List<Method> suiting) {
        List<Contender> fit = new ArrayList<>(contenders.stream()
                .filter(each -> (suiting.contains(each.method()) || OwnAlgorithms.isDormant(each.method()))
                        && each.method().defaults(plan.instance()).parameters().stream()
                                .map(Parameter::id)
                                .toList()
                                .containsAll(each.values().keySet()))
                .toList());
        if (fit.isEmpty()) fit.add(Contender.of(plan.method(), plan.settings()));
        for (Method method : suiting) {
            if (fit.size() < FEWEST
                    && fit.stream().noneMatch(each -> each.method().equals(method)))
                fit.add(Contender.of(method, Map.of()));
        }
        return new RaceSetup(fit, evaluations);
    }

    public RaceSetup withContenders(List<Contender> others) {
        return new RaceSetup(others, evaluations);
    }
}
