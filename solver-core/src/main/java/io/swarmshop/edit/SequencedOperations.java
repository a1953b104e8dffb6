package io.swarmshop.edit;

import static java.util.stream.Collectors.joining;

import io.swarmshop.common.internal.Infeasible;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds out which step each mention of a job in the machines' sequences stands for. The shop is played through: of the
 * jobs at the heads of the sequences, the one that can start soonest goes next. That also settles an open shop's routes.
 */
final class SequencedOperations {
    private record Lane(int machine, int unit, Deque<Integer> jobs) {}

    private final Shop shop;
    private final List<Lane> lanes;
    /** By job: the steps that are still to come, and the machines that still list it. */
    private final List<List<Integer>> steps = new ArrayList<>();

    private final List<List<Integer>> mentions = new ArrayList<>();
    private final long[] jobFree;
    private final long[] laneFree;

    SequencedOperations(Shop shop, List<MachineSequences.Sequence> sequences) {
        this.shop = shop;
        lanes = sequences.stream()
                .map(each -> new Lane(each.machine(), each.unit(), new ArrayDeque<>(each.jobs())))
                .toList();
        jobFree = shop.jobs().stream().mapToLong(Job::release).toArray();
        laneFree = new long[lanes.size()];
        for (int job = 0; job < shop.jobCount(); job++) {
            steps.add(new ArrayList<>());
            mentions.add(new ArrayList<>());
            for (int step = 0; step < shop.jobs().get(job).route().size(); step++) {
                if (shop.visits(job, step)) steps.get(job).add(step);
            }
        }
        lanes.forEach(lane -> lane.jobs().forEach(job -> mentions.get(job).add(lane.machine())));
        for (int job = 0; job < shop.jobCount(); job++) requireEveryStepOnce(job);
    }

    /** If jobs wait for each other, the rest follow as they are listed, for {@link Network} to name the cycle. */
    List<Operation> inTurn() {
        List<Operation> operations = new ArrayList<>();
        while (true) {
            List<Integer> waiting = IntStream.range(0, lanes.size())
                    .filter(lane -> !lanes.get(lane).jobs().isEmpty())
                    .boxed()
                    .toList();
            if (waiting.isEmpty()) return operations;
            operations.add(take(waiting.stream()
                    .min(Comparator.comparing(this::isBlocked).thenComparingLong(this::startOn))
                    .orElseThrow()));
        }
    }

    private boolean isBlocked(int lane) {
        return shop.problem() != Problem.OPEN_SHOP
                && stepAtHead(lanes.get(lane))
                        != steps.get(lanes.get(lane).jobs().element()).get(0);
    }

    private long startOn(int lane) {
        return Math.max(laneFree[lane], jobFree[lanes.get(lane).jobs().element()]);
    }

    private Operation take(int index) {
        Lane lane = lanes.get(index);
        int step = stepAtHead(lane);
        long start = startOn(index);
        int job = lane.jobs().remove();
        long time = shop.timeOn(job, step, lane.machine()).orElseThrow();
        steps.get(job).remove(Integer.valueOf(step));
        mentions.get(job).remove(Integer.valueOf(lane.machine()));
        jobFree[job] = start + time;
        laneFree[index] = start + time;
        return Operation.plain(job, step, lane.machine(), 0, time).onUnit(lane.unit());
    }

    /** The first step that the machine can do, and that leaves a machine for each of the others. */
    private int stepAtHead(Lane lane) {
        int job = lane.jobs().element();
        List<Integer> possible = steps.get(job).stream()
                .filter(step -> canDo(job, step, lane.machine()))
                .toList();
        if (possible.size() == 1) return possible.get(0);
        return possible.stream()
                .filter(step -> stepWithoutMachine(
                                job, without(steps.get(job), step), without(mentions.get(job), lane.machine()))
                        .isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private void requireEveryStepOnce(int job) {
        String name = shop.jobNames().get(job);
        for (int machine : mentions.get(job)) {
            long visits = steps.get(job).stream()
                    .filter(step -> canDo(job, step, machine))
                    .count();
            int listed = Collections.frequency(mentions.get(job), machine);
            if (listed > visits)
                throw Infeasible.because(name
                        + (visits == 0 ? " has no step on " : " is there " + listed + " times on ")
                        + shop.machineNames().get(machine));
        }
        stepWithoutMachine(job, steps.get(job), mentions.get(job)).ifPresent(step -> {
            String machines = shop.options(job, step).stream()
                    .map(option -> shop.machineNames().get(option.machine()))
                    .collect(joining(" or "));
            boolean comesBack = mentions.get(job).stream().anyMatch(machine -> canDo(job, step, machine));
            throw Infeasible.because(name
                    + (comesBack
                            ? " must be there once more on " + machines + ", for its step " + (step + 1)
                            : " is missing on " + machines));
        });
        if (mentions.get(job).size() > steps.get(job).size())
            throw Infeasible.because(name + " is there " + mentions.get(job).size() + " times, but has "
                    + Names.count(steps.get(job).size(), "step"));
    }

    /** Matches steps to mentions by augmenting paths, and returns the first step that is left over. */
    private Optional<Integer> stepWithoutMachine(int job, List<Integer> wanted, List<Integer> machines) {
        int[] stepByMention = new int[machines.size()];
        Arrays.fill(stepByMention, -1);
        for (int step : wanted) {
            if (!place(job, step, machines, stepByMention, new BitSet())) return Optional.of(step);
        }
        return Optional.empty();
    }

    private boolean place(int job, int step, List<Integer> machines, int[] stepByMention, BitSet tried) {
        for (int mention = 0; mention < machines.size(); mention++) {
            if (tried.get(mention) || !canDo(job, step, machines.get(mention))) continue;
            tried.set(mention);
            if (stepByMention[mention] < 0 || place(job, stepByMention[mention], machines, stepByMention, tried)) {
                stepByMention[mention] = step;
                return true;
            }
        }
        return false;
    }

    private boolean canDo(int job, int step, int machine) {
        return shop.timeOn(job, step, machine).isPresent();
    }

    private static List<Integer> without(List<Integer> all, Integer one) {
        List<Integer> rest = new ArrayList<>(all);
        rest.remove(one);
        return rest;
    }
}
