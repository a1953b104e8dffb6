package io.swarmshop.table.internal;

import io.swarmshop.common.Ids;
import java.util.List;

/** What a column of a table holds. In a table with a column for each machine, each of those holds a time. */
public enum Role {
    NAME("Name of the job", "It names the jobs"),
    MACHINE("Machine or work centre", "It names the machines"),
    TIME("Time that it takes", "It holds a machine's times"),
    SETUP("Setup, added to the time", "It holds setups, to add to the times"),
    QUANTITY("Quantity", "It holds quantities"),
    STEP("Step of the job's route", "It numbers the steps"),
    RELEASE("Release date", "It holds release dates"),
    DUE("Due date", "It holds due dates"),
    WEIGHT("Weight: more counts more", "It holds weights"),
    RANK("Priority: 1 comes first", "It ranks the jobs, 1 first"),
    FAMILY("Family", "It names families"),
    AFTER("Jobs that must end first", "It names predecessors"),
    UNITS("Number of machines", "It counts machines"),
    DAYS("Days of a shift", "It names weekdays"),
    FROM("Start of a shift", "It starts shifts"),
    TO("End of a shift", "It ends shifts"),
    HOLIDAY("Holiday", "It lists holidays"),
    LINK("Only links two sheets", "It only links two sheets"),
    ABOUT("Text to keep with the job", "Keep it as text"),
    IGNORE("Ignore", "Leave it out");

    private final String title;
    private final String answer;

    Role(String title, String answer) {
        this.title = title;
        this.answer = answer;
    }

    public static Role byId(String id) {
        return Ids.find("role", id, List.of(values()), Ids::of);
    }

    public String id() {
        return Ids.of(this);
    }
    /** For a menu. */
    public String title() {
        return title;
    }
    /** As the answer to a question about a column. */
    public String answer() {
        return answer;
    }
}
