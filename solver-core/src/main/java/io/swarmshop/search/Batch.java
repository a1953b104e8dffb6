package io.swarmshop.search;

import java.util.ArrayList;
import java.util.List;

/** Orders gathered to be scored together. A run can pause or end among them, so a huge population delays neither. */
public final class Batch {
    /** Looking at the clock costs as much as making a short order. */
    private static final int CHECK_EVERY = 8;

    private final Evaluator evaluator;
    private final ScoringCrew crew;
    private final int chunkSize;
    private final List<ScoringCrew.Chunk> chunks = new ArrayList<>();
    private final List<int[]> gathered = new ArrayList<>();
    private int size;

    Batch(Evaluator evaluator, ScoringCrew crew) {
        this.evaluator = evaluator;
        this.crew = crew;
        chunkSize = crew.chunkSize();
    }

    /** The caller must not change the order afterwards. */
    public void add(int[] order) {
        if (size > 0 && size % CHECK_EVERY == 0) evaluator.checkpoint();
        gather(order);
        evaluator.notebook().turnPage();
    }

    /** The solutions in the order of adding, in a list that the caller may change. */
    public List<Solution> score() {
        List<Solution> solutions = scoreGathered();
        evaluator.notebook().scored(solutions);
        return solutions;
    }

    void gather(int[] order) {
        gathered.add(evaluator.sound(order));
        size++;
        if (gathered.size() == chunkSize) handIn();
    }

    List<Solution> scoreGathered() {
        if (!gathered.isEmpty()) handIn();
        if (size > 0) crew.expect(size);
        List<Solution> solutions = new ArrayList<>(size);
        for (ScoringCrew.Chunk chunk : chunks) evaluator.collect(chunk, solutions);
        return solutions;
    }

    private void handIn() {
        chunks.add(crew.handIn(gathered));
        gathered.clear();
    }
}
