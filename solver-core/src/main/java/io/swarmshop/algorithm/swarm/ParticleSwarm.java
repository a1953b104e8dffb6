package io.swarmshop.algorithm.swarm;

import static io.swarmshop.search.CommonParameters.LOCAL_SEARCH;

import io.swarmshop.explain.Note;
import io.swarmshop.explain.Pseudocode;
import io.swarmshop.explain.internal.Listings;
import io.swarmshop.model.internal.BitStrings;
import io.swarmshop.operator.KeySpace;
import io.swarmshop.operator.Keys;
import io.swarmshop.operator.internal.Improver;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Batch;
import io.swarmshop.search.CommonParameters;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import io.swarmshop.search.internal.AnyGenome;
import io.swarmshop.search.internal.KeyedSwarm;
import io.swarmshop.search.internal.Nudge;
import io.swarmshop.search.internal.Nudgeable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Particle swarm optimisation (Kennedy and Eberhart 1995) on random keys (Tasgetiren et al. 2007). */
public class ParticleSwarm extends Algorithm implements KeyedSwarm, Nudgeable {
    private final Improver improver;
    final List<KeyParticle> particles = new ArrayList<>();
    private final Swarm swarm = new Swarm(() -> isOn(Swarm.TIES));
    final KeySpace space;
    private final Map<Integer, Nudge> nudges = new HashMap<>();
    private double inertiaAsSet = Double.NaN;
    private double inertia;

    @Override
    public void start() {
        List<int[]> given = firstOrders();
        Batch orders = evaluator.newBatch();
        for (int i = 0; i < particleCount(); i++) {
            KeyParticle particle = new KeyParticle(space.size(), number(SPEED_LIMIT), dice);
            if (i < given.size()) particle.jumpTo(space.keysOf(given.get(i)));
            else notes.add(new Note.Drawn());

            particles.add(particle);
            orders.add(space.toOrder(particle.keys, notes));
        }
        rememberBests(orders.score());
    }

    /** One flight of the swarm. */
    @Override
    public void step() {
        dampInertia();
        Batch orders = evaluator.newBatch();
        for (int i = 0; i < swarm.size(); i++) {
            KeyParticle particle = particles.get(i);
            if (nudges.isEmpty() || !isPlacedByHand(i)) fly(i);
            orders.add(orderAfterFlight(space, particle.keys));
        }
        nudges.clear();
        List<Solution> solutions = orders.score();
        for (int improved : improver.improveSome(solutions))
            particles.get(improved).jumpTo(space.keysOf(solutions.get(improved).order()));
        rememberBests(solutions);
    }

    private void fly(int index) {
        KeyParticle particle = particles.get(index);
        KeyParticle guide = particles.get(swarm.guide(index, choice(NEIGHBOURHOOD, Neighbourhood.class)));
        accelerate(particle.velocity, particle.keys, particle.bestKeys, guide.bestKeys);
        particle.move(number(SPEED_LIMIT), choice(WALLS, KeyParticle.Walls.class), notes);
    }

    /** v ← w v + c₁ r₁ (p − x) + c₂ r₂ (g − x), with fresh random numbers for every key. */
    void accelerate(double[] v, double[] x, double[] p, double[] g) {
        double c1 = pull(COGNITIVE);
        double c2 = pull(SOCIAL);
        for (int j = 0; j < v.length; j++) {
            double r1 = dice.uniform();
            double r2 = dice.uniform();
            double momentum = inertia * v[j];
            double cognitive = c1 * r1 * (p[j] - x[j]);
            double social = c2 * r2 * (g[j] - x[j]);
            if (notes.isWriting()) {
                notes.add(new Note.Term(Note.Pull.INERTIA, j, inertia, 1, v[j], x[j], momentum));
                notes.add(new Note.Term(Note.Pull.COGNITIVE, j, c1, r1, p[j], x[j], cognitive));
                notes.add(new Note.Term(Note.Pull.SOCIAL, j, c2, r2, g[j], x[j], social));
            }
            v[j] = momentum + cognitive + social;
        }
    }

    private void rememberBests(List<Solution> solutions) {
        swarm.moveTo(solutions);
        for (int i = 0; i < swarm.size(); i++) {
            if (swarm.isAtItsBest(i)) particles.get(i).rememberKeys();
        }
    }

    /** w ← w · damping. Moving the inertia's slider resets w, or the slider would do nothing late in a run. */
    private void dampInertia() {
        inertia = number(INERTIA) == inertiaAsSet ? inertia * number(DAMPING) : number(INERTIA);
        inertiaAsSet = number(INERTIA);
    }

    ParticleSwarm(Context context) {
        super(context);
        improver = new Improver(context);
        space = new KeySpace(decoder);
    }

    @Override
    public Pseudocode pseudocode() {
        return BitStrings.of(decoder).isPresent() ? Listings.POINT_SWARM : Pseudocode.KEY_SWARM;
    }

    @Override
    public List<Member> members() {
        return swarm.members();
    }

    @Override
    public double[] keys(int particle) {
        return particles.get(particle).keys;
    }

    @Override
    public double[] bestKeys(int particle) {
        return particles.get(particle).bestKeys;
    }

    @Override
    public int leader() {
        return swarm.leader();
    }

    @Override
    public void nudge(Nudge nudge) {
        nudges.put(nudge.particle(), nudge);
    }

    double pull(Parameter strength) {
        return number(strength);
    }

    int particleCount() {
        return whole(POPULATION);
    }

    /** Where the first few particles start. The others start anywhere. */
    List<int[]> firstOrders() {
        return takeStart().stream().toList();
    }

    int[] orderAfterFlight(KeySpace keySpace, double[] keys) {
        return keySpace.toOrder(keys, notes);
    }

    /** Puts the particle at rest where a nudge wants it, if one does. */
    private boolean isPlacedByHand(int index) {
        KeyParticle particle = particles.get(index);
        Nudge nudge = nudges.getOrDefault(index, nudges.get(Nudge.SCATTER.particle()));
        if (nudge == null) return false;
        if (nudge.isScatter()) particle.jumpTo(Keys.random(space.size(), dice));
        else
            System.arraycopy(
                    new double[] {nudge.keys().x(), nudge.keys().y()}, 0, particle.keys, 0, Math.min(2, space.size()));
        Arrays.fill(particle.velocity, 0);
        return true;
    }

    // The sliders, and the entry in the list of methods.

    private static final Parameter POPULATION =
            CommonParameters.population("Particles", 50).needingRestart();
    static final Parameter INERTIA = Parameter.number("inertia", "Inertia", 0, 1.2, 0.8)
            .withSymbol("w")
            .withHelp("Higher keeps particles flying on, so they overshoot and gather later.");
    static final Parameter COGNITIVE = Parameter.number("cognitive", "Cognitive pull", 0, 4, 2)
            .withSymbol("c₁")
            .withHelp("Higher pulls each particle harder towards the best place that it has found itself.");
    static final Parameter SOCIAL = Parameter.number("social", "Social pull", 0, 4, 0.5)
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
            .withHelp(
                    "A key that would leave the range from 0 to 1 stops at the wall, bounces back or, with no walls, flies on.")
            .foldedAway();

    /** What the papers' variants build on. */
    static final Method PLAIN = new Method(
            "pso",
            "PSO",
            "Particle swarm",
            "Particles fly among numbers, which in a shop sort into a job order. Each is pulled towards its own best place and its neighbours' best. From Kennedy and Eberhart (1995), with the random keys of Tasgetiren et al. (2007).",
            Method.Family.PSO,
            List.of(POPULATION, INERTIA, COGNITIVE, SOCIAL, NEIGHBOURHOOD, LOCAL_SEARCH, DAMPING, SPEED_LIMIT, WALLS),
            ParticleSwarm::new);

    public static final Method METHOD = AnyGenome.of(Improver.withLocalSearch(PLAIN));
}
