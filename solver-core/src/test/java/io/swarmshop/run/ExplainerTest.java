package io.swarmshop.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.Dice;
import io.swarmshop.common.Ids;
import io.swarmshop.explain.Note;
import io.swarmshop.model.ConflictSets;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Problem;
import io.swarmshop.operator.Crossover;
import io.swarmshop.operator.Cut;
import io.swarmshop.operator.Keys;
import io.swarmshop.operator.Mutation;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.problem.AwkwardWorkshops;
import io.swarmshop.problem.flowshop.RandomFlowShops;
import io.swarmshop.search.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExplainerTest {
    private static final Instance FLOW_SHOP =
            Catalogue.find("ta001").orElseThrow().load();

    private static Plan plan(String method, Map<String, ?> values) {
        Plan plan = Plan.of(FLOW_SHOP, Methods.byId(method)).withLimits(Limits.NONE.withSteps(3));
        return plan.withSettings(plan.settings().with(values));
    }

    private static List<Explanation> everyMember(Plan plan) {
        Snapshot last = Search.solve(plan);
        try (Explainer explainer = new Explainer(plan)) {
            return IntStream.range(0, last.members().size())
                    .mapToObj(member -> explainer.explain(last, member))
                    .toList();
        }
    }

    private static Instance example(Problem problem) {
        return Catalogue.entries().stream()
                .filter(entry -> entry.problem() == problem)
                .findFirst()
                .orElseThrow()
                .load();
    }

    @Test
    void anOpenNotebookChangesNoMethodsResult() {
        Set<Method> tried = new HashSet<>();
        List<Instance> instances = new ArrayList<>(
                Stream.of(Problem.values()).map(ExplainerTest::example).toList());
        instances.add(RandomFlowShops.draw(6, 2, 1));
        instances.add(AwkwardWorkshops.oneMachine());
        instances.add(Catalogue.find("tailor").orElseThrow().load());
        for (Instance instance : instances) {
            for (Method method : Methods.suiting(instance)) {
                tried.add(method);
                if (!method.isRepeatable()) continue;
                Plan plan = Plan.of(instance, method).withLimits(Limits.NONE.withSteps(2));
                try (Search noted = new Search(plan)) {
                    noted.notebook().open(0, 100_000);
                    while (!noted.isOver()) noted.advance();
                    Snapshot plain = Search.solve(plan);
                    assertThat(noted.snapshot().failure()).isNull();
                    assertThat(noted.snapshot().members()).as(method.id()).isEqualTo(plain.members());
                    assertThat(noted.snapshot().history()).as(method.id()).isEqualTo(plain.history());
                }
            }
        }
        assertThat(Methods.all().stream()
                        .filter(method -> !tried.contains(method))
                        .map(Method::id))
                .isEmpty();
    }

    @Test
    void aParticlesTermsAddUpToTheKeysThatWereScored() {
        for (String method : List.of("pso", "pcpso", "arpso")) {
            for (Explanation told : everyMember(plan(method, Map.of()))) {
                double[] sums = new double[20];
                double[] starts = new double[20];
                for (Note.Term term : told.all(Note.Term.class)) {
                    double lever = term.pull() == Note.Pull.INERTIA ? term.target() : term.target() - term.x();
                    assertThat(term.value()).isEqualTo(term.weight() * term.draw() * lever);
                    sums[term.key()] += term.value();
                    starts[term.key()] = term.x();
                }
                List<Note.Landed> landings = told.all(Note.Landed.class);
                for (Note.Landed landed : landings) {
                    assertThat(landed.wanted()).isCloseTo(sums[landed.key()], within(0.0));
                    assertThat(landed.free()).isEqualTo(starts[landed.key()] + landed.velocity());
                }
                assertThat(Keys.toOrder(
                                landings.stream().mapToDouble(Note.Landed::x).toArray()))
                        .isEqualTo(told.solution().order());
                assertThat(told.route()).hasSize(method.equals("pcpso") ? 5 : 4);
            }
        }
    }

    @Test
    void theNotedCutsAndMovesRebuildEachChild() {
        // ImproverTest and StoryTest hold the two that have no cut.
        for (Crossover crossover : EnumSet.complementOf(EnumSet.of(Crossover.JOX, Crossover.ERX))) {
            for (String method : List.of("ga", "dpso", "nsga2")) {
                int crossings = 0;
                for (Explanation told : everyMember(plan(method, Map.of("crossover-operator", Ids.of(crossover))))) {
                    int[] order = null;
                    for (Note note : told.notes()) {
                        if (note instanceof Note.Crossed crossed) {
                            order = crossover.cross(
                                    order == null ? crossed.first() : order,
                                    crossed.second(),
                                    new Cut(crossed.from(), crossed.to(), crossed.toFront()));
                            for (int place = 0; place < order.length; place++)
                                assertThat(crossed.kept()[place]).isIn(-1, order[place]);
                            crossings++;
                        } else if (note instanceof Note.Mutated mutated) {
                            order = Mutation.SHIFT.mutate(
                                    order == null ? mutated.before() : order, mutated.from(), mutated.to());
                        }
                    }
                    if (order == null)
                        assertThat(told.notes())
                                .isNotEmpty()
                                .noneMatch(note -> note instanceof Note.Toss toss && toss.won());
                    else assertThat(order).isEqualTo(told.solution().order());
                }
                assertThat(crossings).isPositive();
            }
        }
    }

    @Test
    void theNotedCoinsRebuildARandomKeyChild() {
        List<Explanation> children = everyMember(plan("rkga", Map.of())).stream()
                .filter(told -> !told.all(Note.Mixed.class).isEmpty())
                .toList();
        assertThat(children).hasSize(79).allSatisfy(told -> {
            Note.Mixed mixed = told.all(Note.Mixed.class).get(0);
            double[] keys = new double[20];
            Arrays.setAll(keys, key -> (mixed.draws()[key] < mixed.bias() ? mixed.better() : mixed.worse())[key]);
            assertThat(Keys.toOrder(keys)).isEqualTo(told.solution().order());
        });
    }

    @Test
    void elitesSaySoAndALocalSearchContinuesTheStory() {
        List<Explanation> all =
                everyMember(plan("ga", Map.of("local-search", true)).withLimits(Limits.NONE.withSteps(1)));
        assertThat(all.stream()
                        .filter(told -> !told.all(Note.Kept.class).isEmpty())
                        .map(Explanation::member))
                .containsExactly(78, 79);
        assertThat(all)
                .filteredOn(told -> !told.all(Note.Improved.class).isEmpty())
                .hasSizeBetween(2, 6)
                .allSatisfy(told -> assertThat(told.all(Note.Toss.class)).hasSize(2));
    }

    @Test
    void anAntsChoicesSpellItsOrderAndGreedyOnesTakeTheStrongest() {
        for (Explanation told : everyMember(plan("aco", Map.of()))) {
            List<Note.Chose> choices = told.all(Note.Chose.class);
            assertThat(choices.stream().mapToInt(Note.Chose::gene).toArray())
                    .isEqualTo(told.solution().order());
            for (int place = 0; place < choices.size(); place++) {
                Note.Chose choice = choices.get(place);
                assertThat(choice.options())
                        .allMatch(option -> option.appeal() == option.pheromone() * option.desirability());
                if (told.all(Note.Toss.class).get(place).won())
                    assertThat(choice.options().get(0).gene()).isEqualTo(choice.gene());
                if (choice.open() == choice.options().size())
                    assertThat(choice.options().stream()
                                    .mapToDouble(Note.Option::appeal)
                                    .sum())
                            .isCloseTo(choice.totalAppeal(), within(1e-9));
            }
        }
    }

    @Test
    void aHugePopulationIsNotedAPartAtATime() {
        Plan plan = plan("nsga2", Map.of("population", 2500)).withLimits(Limits.NONE.withSteps(0));
        Snapshot first = Search.solve(plan);
        try (Explainer explainer = new Explainer(plan)) {
            for (int member = 0; member < 12; member++)
                assertThat(explainer.explain(first, member).notes()).containsExactly(new Note.Drawn());
        }
        try (Search search = new Search(plan)) {
            search.notebook().open(10, 5);
            search.advance();
            assertThat(IntStream.range(0, 2500)
                            .filter(page -> !search.notebook().read(page).isEmpty()))
                    .containsExactly(10, 11, 12, 13, 14);
        }
    }

    @Test
    void itFollowsSliderChangesForwardsAndBack() {
        Plan plan = plan("pso", Map.of());
        Parameter inertia = plan.settings().parameters().stream()
                .filter(each -> each.id().equals("inertia"))
                .findFirst()
                .orElseThrow();
        Plan steered = plan.withSteering(Steering.NONE.withChanges(List.of(new Change(1, inertia, 0.25))));
        try (Explainer explainer = new Explainer(plan)) {
            List<Double> weights = Stream.of(steered.withLimits(Limits.NONE.withSteps(1)), steered, plan)
                    .map(each -> explainer
                            .explain(Search.solve(each), 4)
                            .all(Note.Term.class)
                            .get(0)
                            .weight())
                    .toList();
            assertThat(weights).containsExactly(0.8, 0.25, 0.8);
        }
    }

    @Test
    void theFirstOfEachConflictSetIsTheOperationThatWasPlaced() {
        Decoder decoder = Plan.of(example(Problem.JOB_SHOP), Methods.byId("ga")).decoder();
        int[] order = new Dice(3).permutation(decoder.size());
        List<Operation> placed = decoder.schedule(order).operations();
        for (int turn = 0; turn < placed.size(); turn++) {
            assertThat(((ConflictSets) decoder)
                            .rivalsAt(order, turn).stream()
                                    .filter(ConflictSets.Rival::competes)
                                    .min(Comparator.comparingInt(ConflictSets.Rival::place))
                                    .map(ConflictSets.Rival::operation))
                    .contains(placed.get(turn));
        }
    }
}
