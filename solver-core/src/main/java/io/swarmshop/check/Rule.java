package io.swarmshop.check;

import java.util.List;
import java.util.stream.Stream;

/** One thing that a feasible schedule must do. */
interface Rule {
    /** A sentence for each place where the rule is broken. */
    List<String> faults(Timetable timetable);

    static Rule all(Rule... rules) {
        return timetable -> Stream.of(rules)
                .flatMap(rule -> rule.faults(timetable).stream())
                .toList();
    }
}
