package io.swarmshop.benchmarks;

import io.swarmshop.app.window.WindowLoad;
import io.swarmshop.model.Problem;
import java.awt.AWTException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs one of the measurements that docs/performance.md reports. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws IOException, AWTException {
        String[] rest = Arrays.copyOfRange(args, Math.min(1, args.length), args.length);
        switch (args.length == 0 ? "" : args[0]) {
            case "kernels" -> org.openjdk.jmh.Main.main(rest);
            case "throughput" -> Throughput.print();
            case "quality" -> Quality.print(rest);
            case "references" -> Quality.printReferences(rest[0], rest[1]);
            case "rivalry" -> Rivalry.print(rest);
            case "tuning" ->
                Tunings.print(
                        rest.length == 0 ? 1000 : Integer.parseInt(rest[0]),
                        rest.length < 2
                                ? List.of(Problem.FLOW_SHOP, Problem.JOB_SHOP)
                                : List.of(Problem.byId(rest[1])));
            case "start" -> Starts.print(List.of(rest));
            case "month" -> Workshops.printMonth(rest);
            case "assemblies" -> Workshops.printAssemblies(Path.of(rest[0]), rest[1]);
            case "threads" -> Threads.print();
            case "scaling" -> Scaling.print();
            case "window" ->
                WindowLoad.measure(
                        rest.length == 0 ? 600 : Integer.parseInt(rest[0]), rest.length < 2 ? "shop" : rest[1]);
            default ->
                System.err.println(
                        "Choose kernels [JMH options], throughput, start COMMAND..., threads, scaling, month [FILE], assemblies FOLDER TIME, tuning [RUNS [PROBLEM]], references ROW,... TIME, window [SECONDS [shop|hills|ants]], "
                                + Rivalry.USAGE + " or " + Quality.USAGE + ".");
        }
    }
}
