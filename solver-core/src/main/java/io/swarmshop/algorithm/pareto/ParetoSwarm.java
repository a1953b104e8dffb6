package io.swarmshop.algorithm.pareto;

import io.swarmshop.model.FlowTimes;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.operator.CommonOperators;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Batch;
import io.swarmshop.search.CommonParameters;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The multi-objective particle swarm of Sha and Lin, for flow shops (2009) and for job and open shops (2010). */
public final class ParetoSwarm extends Algorithm {
    private static final Parameter POPULATION =
            CommonParameters.population("Particles", 80).needingRestart();
    private static final Parameter COGNITIVE = Parameter.number("cognitive", "Cognitive pull", 0, 1, 0.7)
            .withSymbol("c₁")
            .withHelp("Higher sends more jobs to their places in the particle's own best.");
    private static final Parameter SOCIAL = Parameter.number("social", "Social pull", 0, 1, 0.1)
            .withSymbol("c₂")
            .withHelp("Higher sends more of the other jobs to their places in a schedule from the archive.");
    private static final Parameter INERTIA = Parameter.number("inertia", "First inertia", 0, 1, 0.7)
            .withSymbol("w")
            .withHelp("Higher lets jobs keep their velocity longer at the start of the run.");
    private static final Parameter LAST_INERTIA = Parameter.number("last-inertia", "Last inertia", 0, 1, 0.3)
            .withHelp("Higher lets jobs keep their velocity longer once the inertia has settled.");
    private static final Parameter ARCHIVE = Parameter.whole("archive", "Archive size", 1, 500, 80)
            .withHelp("Higher keeps more undominated schedules to guide the swarm.");
    private static final Parameter INERTIA_STEPS = Parameter.whole("inertia-steps", "Inertia steps", 1, 10_000, 60)
            .withHelp("The steps that the inertia takes from its first value to its last.")
            .foldedAway();
    private static final Parameter MUTATION = CommonOperators.mutationRate(1)
            .withHelp("Higher moves a random job in more of the particles at each step.")
            .foldedAway();

    public static final Method METHOD = new Method(
                    "mopso",
                    "MOPSO",
                    "Multi-objective swarm",
                    "Particles move jobs to the places that they have in their own best, or in an archive of undominated schedules. From Sha and Lin (2009, 2010), for flow, job and open shops.",
                    Method.Family.DPSO,
                    List.of(POPULATION, COGNITIVE, SOCIAL, INERTIA, LAST_INERTIA, ARCHIVE, INERTIA_STEPS, MUTATION),
                    ParetoSwarm::new)
            .tradingOff(ParetoSwarm::papersObjectives)
            .needing((instance, decoder) -> decoder instanceof FlowTimes || decoder instanceof OperationDecoder);

    private final List<Particle> particles = new ArrayList<>();
    private final List<Landmark> personalBests = new ArrayList<>();
    private final Archive archive = new Archive();
    private List<Solution> current = List.of();
    private int steps;

    private ParetoSwarm(Context context) {
        super(context);
    }

    /** The job shop paper has tardiness where the others have flow time. */
    private static List<Objective> papersObjectives(Instance instance) {
        boolean hasRoutes = OperationDecoder.followsRoutes(
                instance.decoder(instance.objectives().subList(0, 1), Settings.NONE));
        return List.of(Objective.MAKESPAN, hasRoutes ? Objective.TARDINESS : Objective.FLOW_TIME, Objective.IDLE_TIME);
    }

    @Override
    public void start() {
        Batch orders = evaluator.newBatch();
        for (int k = 0; k < whole(POPULATION); k++) {
            int[] order = takeStart().orElseGet(() -> dice.permutation(decoder.size()));
            particles.add(
                    decoder instanceof OperationDecoder operations
                            ? SwappingParticle.at(order, operations, dice)
                            : InsertingParticle.at(order, dice));
            orders.add(particles.get(k).order());
        }
        remember(orders.score());
    }

    @Override
    public void step() {
        double settled = Math.min(1, steps++ / number(INERTIA_STEPS));
        double inertia = number(INERTIA) + settled * (number(LAST_INERTIA) - number(INERTIA));
        Batch orders = evaluator.newBatch();
        for (int k = 0; k < particles.size(); k++) {
            Particle particle = particles.get(k);
            Landmark globalBest = dice.pick(archive.landmarks());
            particle.slowDown(inertia, dice);
            particle.move(
                    new Particle.Guides(
                            personalBests.get(k).places(), globalBest.places(), number(COGNITIVE), number(SOCIAL)),
                    dice::uniform);
            if (chance(MUTATION)) particle.mutate(dice);
            orders.add(particle.order());
        }
        remember(orders.score());
    }

    @Override
    public List<Member> members() {
        return IntStream.range(0, current.size())
                .mapToObj(k -> new Member(current.get(k), personalBests.get(k).solution()))
                .toList();
    }

    /** A solution becomes its particle's best if it enters the archive, or is as good as that best in everything. */
    private void remember(List<Solution> solutions) {
        current = solutions;
        for (int k = 0; k < particles.size(); k++) {
            Landmark found = particles.get(k).landmark(current.get(k));
            boolean isArchived = archive.offer(found, whole(ARCHIVE));
            if (k == personalBests.size()) personalBests.add(found);
            else if (isArchived || found.solution().covers(personalBests.get(k).solution()))
                personalBests.set(k, found);
        }
    }
}
