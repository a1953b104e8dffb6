package io.swarmshop.model;

import io.swarmshop.model.internal.Window;
import io.swarmshop.model.internal.WorkingTime;
import java.time.Duration;
import java.util.stream.Stream;

/** The time by which every schedule of a shop without needless waiting has ended. */
final class Horizon {
    private Horizon() {}

    static long of(Shop shop) {
        long lastWait = Stream.of(
                        shop.jobs().stream().mapToLong(Job::release),
                        shop.breakTimes(),
                        shop.fixedTimes(),
                        shop.machineTimes().mapToLong(WorkingTime::regularFrom))
                .flatMapToLong(times -> times)
                .max()
                .orElseThrow();
        long setup = shop.longestSetup();
        long work = shop.allOptions()
                .mapToLong(options ->
                        options.stream().mapToLong(Job.Step::time).max().orElseThrow() + setup)
                .sum();
        if (!shop.workshop().calendar().hasShifts()) return lastWait + work;
        double stepByStep = shop.allOptions()
                .mapToDouble(options -> options.stream()
                        .mapToDouble(
                                option -> shop.workingTime(option.machine()).longestWait(option.time() + setup))
                        .max()
                        .orElseThrow())
                .sum();
        return (long) ((double) lastWait + Math.min(stepByStep, whileAllWork(shop, work)));
    }

    /** With pauses, the chain of steps that ends last gets on whenever all machines work. */
    private static double whileAllWork(Shop shop, long work) {
        if (!shop.workshop().calendar().pause()) return Double.POSITIVE_INFINITY;
        long week = shop.workshop().clock().orElseThrow().ticksOf(Duration.ofDays(7));
        long from =
                shop.machineTimes().mapToLong(WorkingTime::regularFrom).max().orElseThrow();
        Window whole = new Window(from, from + week);
        long off = Window.merged(shop.machineTimes()
                        .flatMap(each -> whole
                                .without(
                                        each.stretches(whole.from(), whole.to()).toList())
                                .stream()))
                .stream()
                .mapToLong(Window::length)
                .sum();
        return off == week
                ? Double.POSITIVE_INFINITY
                : (double) week * (Math.ceil((double) work / (double) (week - off)) + 1);
    }
}
