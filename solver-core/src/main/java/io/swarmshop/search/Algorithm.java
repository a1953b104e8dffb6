package io.swarmshop.search;

import static java.util.Objects.requireNonNull;

import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.explain.Note;
import io.swarmshop.explain.Pseudocode;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.internal.Genome;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A search method, as one {@link #start} and many {@link #step}s. The run owns the loop, the threads and the clock, and
 * keeps the best solution scored. It may end a step early at any evaluation.
 */
public abstract class Algorithm {
    protected final Dice dice;
    protected final Evaluator evaluator;
    protected final Decoder decoder;
    protected final Notebook notes;
    private final Context context;
    private final Genome genome;
    private final Supplier<Settings> settings;
    private Optional<int[]> start;

    protected Algorithm(Context context) {
        this.context = context;
        dice = context.dice();
        evaluator = context.evaluator();
        decoder = evaluator.decoder();
        genome = Genome.of(decoder);
        notes = evaluator.notebook();
        settings = context.settings();
        start = context.start().map(decoder::encode);
    }

    /** Keeps the user's starting schedule as the first best, since its order may decode to a worse one. The run calls it first. */
    public final void keepStart() {
        context.start()
                .filter(given -> Checker.faults(context.instance(), given).isEmpty())
                .ifPresent(given -> evaluator.startFrom(given, measure(given)));
    }

    /** Makes and scores the first population. */
    public abstract void start();

    public abstract void step();

    /** The population after the last step. A member keeps its index from step to step. */
    public abstract List<Member> members();

    /** Whether further steps would change nothing, as after a constructive rule has built its schedule. */
    public boolean isFinished() {
        return false;
    }

    public Optional<Pheromone> pheromone() {
        return Optional.empty();
    }

    /** A method that has one also writes {@link #notes} on its members. */
    public Pseudocode pseudocode() {
        return Pseudocode.NONE;
    }

    /** Lets go of any threads of its own. The run calls it once, at the end. */
    public void close() {}

    /** Hands in a schedule that was made without the decoder. The checker judges and measures it. */
    protected final Solution offer(Schedule schedule) {
        return evaluator.accept(schedule, measure(schedule));
    }

    private long[] measure(Schedule schedule) {
        List<String> faults = Checker.faults(context.instance(), schedule);
        if (!faults.isEmpty()) throw new IllegalStateException("the solver's schedule is infeasible: " + faults.get(0));
        Map<Objective, Long> values = Checker.measure(context.instance(), schedule);
        return context.objectives().stream()
                .mapToLong(objective -> requireNonNull(values.get(objective)))
                .toArray();
    }

    /** Hands in a solver's order. Unlike one that is scored, it is kept even if the run has just ended. */
    protected final Solution offer(int[] order) {
        return evaluator.accept(order);
    }

    protected final double number(Parameter parameter) {
        return settings.get().number(parameter);
    }

    protected final int whole(Parameter parameter) {
        return settings.get().whole(parameter);
    }

    protected final boolean isOn(Parameter parameter) {
        return settings.get().isOn(parameter);
    }

    protected final <E extends Enum<E>> E choice(Parameter parameter, Class<E> type) {
        return settings.get().choice(parameter, type);
    }

    /** True with the probability that the parameter holds. */
    protected final boolean chance(Parameter probability) {
        double draw = dice.uniform();
        if (notes.isWriting()) notes.add(new Note.Toss(probability, number(probability), draw));
        return draw < number(probability);
    }

    /** The order from which the user asked to go on, if any. It is given out once. */
    protected final Optional<int[]> takeStart() {
        Optional<int[]> taken = start;
        start = Optional.empty();
        return taken;
    }

    /** The first call's first solution is the user's start, if there is one. */
    protected final List<Solution> randomSolutions(int count) {
        Batch orders = evaluator.newBatch();
        for (int i = 0; i < count; i++) orders.add(takeStart().orElseGet(this::randomOrder));
        return orders.score();
    }

    private int[] randomOrder() {
        notes.add(new Note.Drawn());
        return genome.random(dice);
    }
}
