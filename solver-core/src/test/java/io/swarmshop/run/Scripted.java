package io.swarmshop.run;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.function.Consumer;

/** A fake method. Its start scores the jobs as listed, and its step is whatever the test gives it. */
final class Scripted extends Algorithm {
    static final Parameter LIVE = Parameter.number("live", "Live", 0, 9, 1);
    static final Parameter FIXED = Parameter.number("fixed", "Fixed", 0, 9, 1).needingRestart();

    /** Of the two jobs' orders, the listed one takes 21 ticks and the reversed one 12. */
    private static final Instance SHOP =
            new FlowShop("pair", List.of("M1", "M2"), List.of(Job.withTimes("A", 10, 1), Job.withTimes("B", 1, 10)));

    private final Consumer<Scripted> script;

    private Scripted(Context context, Consumer<Scripted> script) {
        super(context);
        this.script = script;
    }

    static Plan plan(Consumer<Scripted> step) {
        return Plan.of(
                SHOP,
                new Method(
                        "fake",
                        "Fake",
                        "Fake",
                        "",
                        Method.Family.BASELINE,
                        List.of(LIVE, FIXED),
                        context -> new Scripted(context, step)));
    }

    void scoreWorse() {
        evaluator.score(new int[] {0, 1});
    }

    void scoreBetter() {
        evaluator.score(new int[] {1, 0});
    }

    double live() {
        return number(LIVE);
    }

    @Override
    public void start() {
        scoreWorse();
    }

    @Override
    public void step() {
        script.accept(this);
    }

    @Override
    public List<Member> members() {
        return Member.allOf(List.of(evaluator.best()));
    }
}
