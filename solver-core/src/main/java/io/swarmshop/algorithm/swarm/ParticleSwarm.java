package io.swarmshop.algorithm.swarm;

import static io.swarmshop.search.CommonParameters.LOCAL_SEARCH;

import io.swarmshop.operator.Keys;
import io.swarmshop.operator.LocalSearch;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Batch;
import io.swarmshop.search.CommonParameters;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.ArrayList;
import java.util.List;

/** Particle swarm optimisation (Kennedy and Eberhart 1995) on random keys (Tasgetiren et al. 2007). */
public final class ParticleSwarm extends Algorithm {
    private static final Parameter POPULATION =
            CommonParameters.population("Particles", 50).needingRestart();
    private static final Parameter INERTIA = Parameter.number("inertia", "Inertia", 0, 1.2, 0.8)
            .withSymbol("w")
            .withHelp("Higher keeps particles flying on, so they overshoot and gather later.");
    private static final Parameter COGNITIVE = Parameter.number("cognitive", "Cognitive pull", 0, 4, 2)
            .withSymbol("c₁")
            .withHelp("Higher pulls each particle harder towards the best place that it has found itself.");
    private static final Parameter SOCIAL = Parameter.number("social", "Social pull", 0, 4, 0.5)
            .withSymbol("c₂")
            .withHelp("Higher pulls each particle harder towards the best place that its neighbourhood has found.");
    private static final Parameter NEIGHBOURHOOD = Neighbourhood.parameter(Neighbourhood.GLOBAL);
    private static final Parameter DAMPING = Parameter.number("damping", "Inertia damping", 0.9, 1, 1)
            .withHelp("Each step multiplies the inertia by this, so higher keeps the swarm lively for longer.")
            .foldedAway();
    private static final Parameter SPEED_LIMIT = Parameter.number("speed-limit", "Speed limit", 0.01, 1, 0.3)
            .withSymbol("vₘₐₓ")
            .withHelp("Higher lets a key cross more of its range in one step.")
            .foldedAway();
    private static final Parameter WALLS = Parameter.choice("walls", "At the walls", KeyParticle.Walls.BOUNCE)
            .withHelp("A key that would leave the range from 0 to 1 either stops at the wall or bounces back.")
            .foldedAway();

    public static final Method METHOD = new Method(
            "pso",
            "PSO",
            "Particle swarm",
            "Particles fly among numbers that sort into a job order, each pulled towards its own best place and its neighbours' best. From Kennedy and Eberhart (1995), with the random keys of Tasgetiren et al. (2007).",
            Method.Family.PSO,
            List.of(POPULATION, INERTIA, COGNITIVE, SOCIAL, NEIGHBOURHOOD, LOCAL_SEARCH, DAMPING, SPEED_LIMIT, WALLS),
            ParticleSwarm::new);

    private final List<KeyParticle> particles = new ArrayList<>();
    private final Swarm swarm = new Swarm();
    private double inertiaAsSet = Double.NaN;
    private double inertia;

    private ParticleSwarm(Context context) {
        super(context);
    }

    @Override
    public void start() {
        Batch orders = evaluator.newBatch();
        while (particles.size() < whole(POPULATION)) {
            KeyParticle particle = new KeyParticle(decoder.size(), number(SPEED_LIMIT), dice);
            takeStart().ifPresent(particle::jumpTo);
            particles.add(particle);
            orders.add(Keys.toOrder(particle.keys));
        }
        swarm.moveTo(orders.score());
    }

    /** One flight of the swarm. */
    @Override
    public void step() {
        dampInertia();
        Batch orders = evaluator.newBatch();
        for (int i = 0; i < swarm.size(); i++) {
            KeyParticle particle = particles.get(i);
            KeyParticle guide = particles.get(swarm.guide(i, choice(NEIGHBOURHOOD, Neighbourhood.class)));
            accelerate(particle.velocity, particle.keys, particle.bestKeys, guide.bestKeys);
            particle.move(number(SPEED_LIMIT), choice(WALLS, KeyParticle.Walls.class));
            orders.add(Keys.toOrder(particle.keys));
        }
        List<Solution> solutions = orders.score();
        if (isOn(LOCAL_SEARCH)) improveBestOf(solutions);
        rememberBests(solutions);
    }

    @Override
    public List<Member> members() {
        return swarm.members();
    }

    /** v ← w v + c₁ r₁ (p − x) + c₂ r₂ (g − x), with fresh random numbers for every key. */
    private void accelerate(double[] v, double[] x, double[] p, double[] g) {
        double c1 = number(COGNITIVE);
        double c2 = number(SOCIAL);
        for (int j = 0; j < v.length; j++) {
            v[j] = inertia * v[j] + c1 * dice.uniform() * (p[j] - x[j]) + c2 * dice.uniform() * (g[j] - x[j]);
        }
    }

    /** Setting the inertia starts its damping afresh; otherwise its slider would do nothing late in a run. */
    private void dampInertia() {
        inertia = number(INERTIA) == inertiaAsSet ? inertia * number(DAMPING) : number(INERTIA);
        inertiaAsSet = number(INERTIA);
    }

    private void improveBestOf(List<Solution> solutions) {
        int improved = LocalSearch.improveBestOf(solutions, evaluator, dice);
        particles.get(improved).jumpTo(solutions.get(improved).order());
    }

    private void rememberBests(List<Solution> solutions) {
        swarm.moveTo(solutions);
        for (int i = 0; i < swarm.size(); i++) {
            if (swarm.isAtItsBest(i)) particles.get(i).rememberKeys();
        }
    }
}
