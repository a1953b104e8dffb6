package io.swarmshop.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.model.Schedule;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.internal.ReleasedDefaults;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each line has a name, the values and the digest that a release replayed to, and the workspace that it saved. */
class SavedRunsTest {
    static final String FILE = "runs.tsv.gz";

    @TestFactory
    Stream<DynamicTest> aWorkspaceOfTheFirstReleaseReplaysToTheSameSchedule() throws IOException {
        return runsOf("0.1.0");
    }

    @TestFactory
    Stream<DynamicTest> aWorkspaceOfTheSecondReleaseReplaysToTheSameSchedule() throws IOException {
        return runsOf("0.2.0");
    }

    private Stream<DynamicTest> runsOf(String release) throws IOException {
        try (InputStream in = new GZIPInputStream(getClass().getResourceAsStream("/saved/" + release + "/" + FILE))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split("\t"))
                    .map(cells ->
                            DynamicTest.dynamicTest(cells[0], () -> check(cells[0], cells[1], cells[2], cells[3])));
        }
    }

    private static void check(String name, String values, String digest, String json) {
        Workspace workspace = WorkspaceJson.read(json).orElseThrow();
        Plan plan = workspace.plan();
        assertThat(name)
                .startsWith(
                        plan.method().id() + " on " + plan.instance().problem().id());
        if (name.matches("\\S+ on \\S+( with buffers)?"))
            assertThat(ReleasedDefaults.of(plan.method(), plan.instance()))
                    .as("the defaults of " + name)
                    .isEqualTo(plan.settings());
        if (!plan.method().isRepeatable()) return;
        boolean endedInMidStep = json.contains("\"ending\": \"evaluations\"");
        try (Search search = new Search(plan)) {
            do search.advance();
            while (!search.isOver() && (endedInMidStep || search.step() < workspace.step()));
            Snapshot last = search.snapshot();
            assertThat(Arrays.toString(last.best().values())).as(name).isEqualTo(values);
            assertThat(digestOf(plan, last)).as("schedule and front of " + name).isEqualTo(digest);
        }
    }

    private static String digestOf(Plan plan, Snapshot last) {
        Schedule best = last.best().schedule(plan.decoder());
        List<String> parts = new ArrayList<>();
        best.operations()
                .forEach(each -> parts.add(
                        List.<Number>of(each.job(), each.step(), each.machine(), each.unit(), each.start(), each.end())
                                .toString()));
        best.transfers().forEach(transfer -> parts.add(transfer.from() + ">" + transfer.to()));
        if (plan.hasFront()) last.front().forEach(point -> parts.add(Arrays.toString(point.values())));
        return UUID.nameUUIDFromBytes(parts.stream().sorted().collect(joining()).getBytes(UTF_8))
                .toString()
                .substring(0, 13);
    }
}
