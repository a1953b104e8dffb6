package io.swarmshop.edit;

import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Infeasible;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.crossdock.CrossDock;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each machine's sequence of jobs, as textbooks write a solution: {@code 3 1 2; 1 3 2}, or {@code M2: 1 3 2; M1: 3 1 2}. */
record MachineSequences(Instance instance, List<Sequence> sequences) {
    /** The jobs of one machine, or of one of a stage's parallel machines. */
    record Sequence(int machine, int unit, List<Integer> jobs) {}

    private static final Pattern BETWEEN = Pattern.compile("[;；]|\\R");
    private static final Pattern LABELLED = Pattern.compile("(.*?)\\s*[:：](.*)");

    /** Empty if the text is one list of jobs, which may have semicolons and line ends too. */
    static Optional<MachineSequences> read(Instance instance, String text, TypedNames jobs) {
        List<Sequence> idle = IntStream.range(0, instance.machineNames().size())
                .boxed()
                .flatMap(machine -> IntStream.range(0, instance.units(machine))
                        .mapToObj(unit -> new Sequence(machine, unit, List.of())))
                .toList();
        List<String> parts = BETWEEN.splitAsStream(text)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
        if (isOneList(instance, text, parts, idle.size(), jobs)) return Optional.empty();
        MachineSequences none = new MachineSequences(instance, idle);
        TypedNames machines =
                TypedNames.of("machine", idle.stream().map(none::nameOf).toList());
        Map<Integer, List<Integer>> typed = new HashMap<>();
        boolean named = parts.stream().anyMatch(part -> LABELLED.matcher(part).matches());
        if (!named && parts.size() != idle.size())
            throw new InputException(
                    "there are " + Names.count(parts.size(), "sequence") + " for " + Names.count(idle.size(), "machine")
                            + "; give one for each, or name them, as in " + none.nameOf(idle.get(0)) + ": 3 1 2");
        for (int place = 0; place < parts.size(); place++) {
            Matcher label = LABELLED.matcher(parts.get(place));
            if (named && !label.matches())
                throw new InputException("\"" + parts.get(place) + "\" names no machine, though another sequence does");
            int lane = named ? laneCalled(label.group(1), machines) : place;
            if (typed.put(lane, jobs.allIn(named ? label.group(2) : parts.get(place))) != null)
                throw new InputException(none.nameOf(idle.get(lane)) + " has two sequences");
        }
        return Optional.of(new MachineSequences(
                instance,
                IntStream.range(0, idle.size())
                        .mapToObj(lane -> new Sequence(
                                idle.get(lane).machine(), idle.get(lane).unit(), typed.getOrDefault(lane, List.of())))
                        .toList()));
    }

    /** Every operation starts as early as these sequences allow. */
    Schedule schedule() {
        if (instance instanceof CrossDock terminal) return docked(terminal);
        if (Edits.hasOneOrder(instance)) return inOneOrder();
        return new Network((Shop) instance, new SequencedOperations((Shop) instance, sequences).inTurn()).earliest();
    }

    private static boolean isOneList(
            Instance instance, String text, List<String> parts, int machines, TypedNames jobs) {
        boolean jobByJob = parts.stream().allMatch(part -> jobs.find(part).isPresent());
        if (jobByJob) return true;
        if (parts.size() != machines && jobs.lists(text, instance.jobNames().size())) return true;
        boolean colonsAreInNames =
                instance.jobNames().stream().anyMatch(name -> name.contains(":") || name.contains(";"));
        if (colonsAreInNames
                && Stream.of(text.split(">", -1))
                        .allMatch(word -> jobs.find(word.strip()).isPresent())) return true;
        return parts.size() == 1 && !LABELLED.matcher(parts.get(0)).matches();
    }

    /** Textbooks number their machines, whatever these are called here. */
    private static int laneCalled(String label, TypedNames machines) {
        return machines.find(label)
                .or(() -> machines.find(label.replaceFirst("(?i)^(machine|m)\\s*(?=\\d)", "")))
                .orElseGet(() -> machines.require(label));
    }

    private String nameOf(Sequence sequence) {
        return instance.nameOf(sequence.machine(), sequence.unit());
    }

    private Schedule inOneOrder() {
        List<Sequence> given = sequences.stream()
                .filter(sequence -> !sequence.jobs().isEmpty())
                .toList();
        for (Sequence sequence : given) {
            if (!sequence.jobs().equals(given.get(0).jobs()))
                throw Infeasible.because("all machines must take the jobs in one order here, but " + nameOf(sequence)
                        + " differs from " + nameOf(given.get(0)));
        }
        return TypedOrder.scheduleOf(
                instance, given.isEmpty() ? List.of() : given.get(0).jobs());
    }

    /** A truck that no dock lists is refused. */
    private Schedule docked(CrossDock terminal) {
        int[] docks = new int[terminal.trucks().size()];
        Arrays.fill(docks, CrossDock.REFUSED);
        for (Sequence sequence : sequences) {
            CrossDock.Truck before = null;
            for (int truck : sequence.jobs()) {
                CrossDock.Truck next = terminal.trucks().get(truck);
                if (docks[truck] != CrossDock.REFUSED) throw Infeasible.because(next.name() + " is there twice");
                if (before != null && next.arrival() < before.departure())
                    throw Infeasible.because(
                            next.name() + " arrives before " + before.name() + " has left " + nameOf(sequence));
                docks[truck] = sequence.machine();
                before = next;
            }
        }
        return terminal.schedule(docks);
    }
}
