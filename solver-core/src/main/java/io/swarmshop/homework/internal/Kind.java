package io.swarmshop.homework.internal;

import java.util.function.BiFunction;

/** The exercises that there are. A stored homework is marked by the same code, so what a kind draws from a seed must not change. */
public enum Kind {
    JOHNSON(
            "Johnson's rule",
            "Every job goes first to M1 and then to M2. Use Johnson's rule to find an order with the least makespan.",
            5,
            2,
            OrderTasks::johnson),
    MOORE(
            "Moore's algorithm",
            "One machine has these jobs, with times p and due dates d. Use the algorithm of Moore and Hodgson to find an order with the fewest tardy jobs.",
            6,
            1,
            OrderTasks::moore),
    DISPATCHING(
            "A dispatching rule",
            "One machine has these jobs, with times p, release dates r, due dates d and weights w. It never waits while a job is ready.",
            5,
            1,
            DispatchTask::of),
    NEH(
            "NEH insertion",
            "Every job visits the machines in their order. Use NEH: take the jobs by falling total time, and insert each where the makespan so far is least.",
            4,
            3,
            NehTask::of),
    EVALUATE(
            "Evaluating an order",
            "Every job visits the machines in their order, and starts on each as early as it can. Its due date is d.",
            4,
            3,
            ShopTasks::evaluate),
    JOB_SHOP(
            "A job shop by hand",
            "Each job visits the machines in the order given, for the times in brackets. Find a schedule with the least makespan.",
            3,
            3,
            ShopTasks::jobShop),
    BOUND(
            "A bound in a tree",
            "Every job visits the machines in their order. Branch and bound builds the order from the front, with the bound of Ignall and Schrage.",
            4,
            3,
            ShopTasks::bound),
    PSO_STEP(
            "One step of a particle",
            "A particle has a key for each job, and the job with the smallest key goes first.",
            4,
            2,
            SearchTasks::particle),
    CROSSOVER("One crossover", "A genetic algorithm crosses two orders of the jobs.", 7, 2, SearchTasks::crossover),
    ANT("One ant's choice", "An ant builds an order for one machine with setups.", 4, 1, SearchTasks::ant);

    final String title;
    final String text;
    final int jobs;
    final int machines;

    @SuppressWarnings("ImmutableEnumChecker") // The makers have no state.
    final BiFunction<Exercise, Numbers, Task> maker;

    Kind(String title, String text, int jobs, int machines, BiFunction<Exercise, Numbers, Task> maker) {
        this.title = title;
        this.text = text;
        this.jobs = jobs;
        this.machines = machines;
        this.maker = maker;
    }

    boolean takesMachines() {
        return machines > 2;
    }
}
