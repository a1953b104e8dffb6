package io.swarmshop.app.explain;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.theme.Theme;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.run.Explainer;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.SwarmMap;
import io.swarmshop.search.Method;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoryTest {
    @Test
    void everyMethodOnEveryProblemHasPagesThatPaintAndEndInTheSchedule() {
        Pen pen = new Pen(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(), Theme.LIGHT);
        for (Problem problem : Problem.values()) {
            Instance instance = Catalogue.entries().stream()
                    .filter(entry -> entry.problem() == problem)
                    .findFirst()
                    .orElseThrow()
                    .load();
            for (Method method : Methods.suiting(instance)) {
                Story story = storyOf(Plan.of(instance, method).withLimits(Limits.NONE.withSteps(2)), 0);
                assertThat(story.chapters().stream().filter(each -> !(each instanceof TrailChapter)))
                        .last()
                        .isInstanceOf(
                                problem == Problem.FUNCTION
                                        ? Leaf.class
                                        : Explainer.workingOf(story.frame().plan())
                                                        .steps()
                                                        .isEmpty()
                                                ? DecodingChapter.class
                                                : WorkingChapter.class);
                for (Chapter chapter : story.chapters()) {
                    for (int number : List.of(0, chapter.pages() - 1)) {
                        Chapter.Page page = chapter.page(number);
                        new PagePicture(story.pseudocode(), page, 1).paint(pen, 720, 240);
                        // A rule's working takes the place of its pseudocode.
                        if (method.family() == Method.Family.RULE
                                && story.pseudocode().lines().isEmpty()) continue;
                        if (!page.topic().equals("none"))
                            assertThat(story.pseudocode().lines())
                                    .as(method.id() + ": " + page.text())
                                    .anyMatch(line -> line.topics().contains(page.topic()));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ta01           | ga  | crossover=1     | by JOX, in which a coin for each job
        kitchen-fronts | ga  | crossover=1     | by ERX, in which each gene is followed
        kitchen-fronts | ga  | mutation=1      | The problem's own move is Or-opt
        circuit-boards | ga  | mutation=1      | The problem's own move gathers the families
        grocery-hub    | ga  | mutation=1      | The problem's own move gives a truck another dock
        ta01           | pso | local-search=on | own moves: tabu search on critical blocks
        """)
    void aProblemsOwnOperatorsAreExplained(String name, String method, String setting, String words) {
        Plan usual = Plan.of(Catalogue.find(name).orElseThrow().load(), Methods.byId(method));
        String[] pair = setting.split("=", -1);
        Plan plan = usual.withSettings(usual.settings().with(pair[0], pair[1]).with("population", "4"))
                .withLimits(Limits.NONE.withSteps(1));
        assertThat(IntStream.range(0, 4)
                        .mapToObj(member -> storyOf(plan, member))
                        .flatMap(story -> story.chapters().stream())
                        .map(chapter -> chapter.page(chapter.pages() - 1).text()))
                .anyMatch(text -> text.contains(words));
    }

    private static Story storyOf(Plan plan, int member) {
        Snapshot last = Search.solve(plan);
        Frame frame = new Frame(
                plan,
                Yardstick.of(plan.instance(), plan.objective()),
                new Frame.Legend(0, List.of(), "", 0, List.of(), Long.MAX_VALUE),
                last,
                plan.decoder().schedule(last.best().order()),
                new SwarmMap.Spot(0, 0),
                List.of());
        try (Explainer explainer = new Explainer(plan)) {
            return Story.of(frame, explainer.explain(last, member));
        }
    }
}
